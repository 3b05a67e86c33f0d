// Groups are declared by callbacks that read their parent. These let a reader walk them with no input and no checks:
// `parent` gives defaults, and works out only those that are read.
import { guard } from '../check/guard.js';
import { declarationOf, isMissing, type Declaration } from '../declare/declaration.js';
import { planGroup } from '../resolve/groupPlans.js';
import { createLayer } from '../resolve/layers.js';
import { createPlan, planOf, type Plan, type Slot } from '../resolve/plan.js';
import { createResolution } from '../resolve/resolveObject.js';
import { enter, leave } from '../resolve/running.js';
import { createObjectState, type ObjectState } from '../resolve/state.js';

/** The declaration of a resolver of any entry or release. Any other value is an error. */
export function declarationFor(resolver: unknown): Declaration {
  guard.assertArgument('resolver', resolver);
  return declarationOf(resolver)!;
}

/** Another copy's resolver would not drop our plan when it changes, so only a locked one may keep it. */
export const planFor = (declaration: Declaration): Plan =>
  declaration.locked ? planOf(declaration) : createPlan(declaration, 1);

/** Calls `visit` with an object of the plan open, so that its groups can be planned. */
export function withObject<T>(
  plan: Plan,
  parent: ObjectState | undefined,
  group: Slot | undefined,
  visit: (state: ObjectState) => T,
): T {
  const resolution = parent?.resolution ?? createResolution(false, undefined, guard);
  const state = createObjectState(resolution, plan, createLayer({}, 'props'), plan.defaults, group);
  enter(state);
  try {
    return visit(state);
  } finally {
    leave(state);
  }
}

const needsInput = (state: ObjectState | undefined): boolean =>
  !!state && ([...state.plan.declaration.options.values()].some(isMissing) || needsInput(state.parent));

/** The plan of a group of an open object. There is none if its callback throws for want of an input. */
export function groupPlanOf(state: ObjectState, slot: Slot): Plan | undefined {
  state.slot = slot;
  try {
    return planGroup(state, slot).result as Plan;
  } catch (error) {
    if (!needsInput(state)) throw error;
  } finally {
    state.slot = state.resolution.call = undefined;
  }
}
