// A callback may return a function that reads `options` later, and so keeps its object's state alive. If that state held
// such a function from the render before, which holds the state before, a component would keep all of its renders.
import { hasOwn, isReference, own, pick, put } from '../shared/objects.js';
import type { Memo } from './memo.js';
import { createObjectState, type ObjectState } from './state.js';

/** Has a finished state drop the objects that were derived in it. A late read finds each again, or makes it anew. */
export function releaseDerived(state: ObjectState, memo: Memo): void {
  const latest = (memo.latest ??= { result: memo.result });
  const released = new WeakSet<object>();
  state.result = pick(state.result);
  for (const slot of state.plan.derived) {
    const value = state.values[slot.index];
    if (!isReference(value)) continue;
    released.add(value);
    put(state.result, slot.name, (state.values[slot.index] = undefined));
  }
  state.recover = (name) => {
    if (!hasOwn(state.result, name)) return;
    const value = own(latest.result, name);
    if (released.has(value as object)) return value;
    const unchecked = { ...state.resolution, checker: undefined, current: undefined };
    const again = createObjectState(unchecked, state.plan, state.layer, state.defaults, state.group);
    return own(unchecked.resolveObject(again), name);
  };
}
