// Groups are declared by callbacks that read their parent. These let a reader walk them with no input and no checks:
// `parent` gives defaults, and works out only those that are read.
import { parentReaderOf } from '../stages/groupPlans.js';
import { applyDefaults, createState } from '../stages/merge.js';
import { rootOf } from '../stages/reading.js';
import type { ObjectState, Plan } from '../stages/state.js';

/** Calls `visit` with an object of the plan open, so that its groups can be planned. */
export function withObject<T>(
  plan: Plan,
  parent: ObjectState | undefined,
  name: string,
  visit: (state: ObjectState) => T,
): T {
  const place = parent && { parent, root: rootOf(parent), name, key: undefined, input: undefined };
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
