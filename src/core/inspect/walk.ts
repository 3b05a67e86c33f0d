// Groups are declared by callbacks that read their parent. These let a reader walk them with no input and no checks:
// `parent` gives defaults, and works out only those that are read.
import { isMissing, optionsOf } from '../declare/declaration.js';
import { parentReaderOf, planGroup } from '../stages/groupPlans.js';
import { applyDefaults, createState } from '../stages/merge.js';
import { rootOf } from '../stages/reading.js';
import type { ObjectState, Plan, Slot } from '../stages/state.js';

/** Calls `visit` with an object of the plan open, so that its groups can be planned. */
export function withObject<T>(
  plan: Plan,
  parent: ObjectState | undefined,
  name: string,
  visit: (state: ObjectState) => T,
): T {
  const place = parent && { parent, root: rootOf(parent), name, key: undefined };
  const state = createState(
    plan,
    { value: {}, source: 'props', lower: undefined },
    undefined,
    undefined,
    undefined,
    place,
  );
  applyDefaults(state);
  const reader = parentReaderOf(plan);
  const outer = reader.state;
  reader.state = state;
  try {
    return visit(state);
  } finally {
    reader.state = outer;
  }
}

const needsInput = (state: ObjectState | undefined): boolean =>
  !!state && (optionsOf(state.plan.declaration).some(isMissing) || needsInput(state.place?.parent));

/** The plan of a group of an open object. There is none if its callback throws for want of an input. */
export function groupPlanOf(state: ObjectState, slot: Slot): Plan | undefined {
  try {
    return planGroup(state, slot).result as Plan;
  } catch (error) {
    if (!needsInput(state)) throw error;
  }
}
