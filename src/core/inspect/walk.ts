// Groups are declared by callbacks that read their parent. These let a reader walk them with no input and no checks:
// `parent` gives defaults, and works out only those that are read.
import { guard } from '../check/guard.js';
import { declarationOf, isMissing, type Declaration } from '../declare/declaration.js';
import { planGroup } from '../resolve/groupPlans.js';
import { createLayer } from '../resolve/layers.js';
import type { Plan, Slot } from '../resolve/plan.js';
import { createResolution } from '../resolve/resolveObject.js';
import { pushStep, stack } from '../resolve/stack.js';
import { createObjectState, type ObjectState } from '../resolve/state.js';

/** The declaration of a resolver of any entry or release. Any other value is an error. */
export function declarationFor(resolver: unknown): Declaration {
  guard.assertArgument('resolver', resolver);
  return declarationOf(resolver)!;
}

/** Calls `visit` with an object of the plan open, so that its groups can be planned. */
export function withObject<T>(
  plan: Plan,
  parent: ObjectState | undefined,
  group: Slot | undefined,
  visit: (state: ObjectState) => T,
): T {
  const resolution = parent?.resolution ?? createResolution('props', undefined, guard);
  const state = createObjectState(resolution, plan, createLayer({}, 'props'), plan.defaults, parent, group);
  pushStep(state);
  try {
    return visit(state);
  } finally {
    stack.pop();
  }
}

const needsInput = (state: ObjectState | undefined): boolean =>
  !!state && (state.plan.outputs.some(({ option }) => isMissing(option)) || needsInput(state.parent));

/** The plan of a group of an open object. There is none if its callback throws for want of an input. */
export function groupPlanOf(state: ObjectState, slot: Slot): Plan | undefined {
  const step = pushStep(state, slot);
  try {
    return planGroup(step).result as Plan;
  } catch (error) {
    if (!needsInput(state)) throw error;
  } finally {
    stack.pop();
  }
}
