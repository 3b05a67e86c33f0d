// A callback may return a function that reads `options` later, and so keeps its object's state alive. If that state held
// such a function from the render before, which holds the state before, a component would keep all of its renders.
import { hasOwn, isReference, own, put } from '../shared/objects.js';
import type { Memo } from './memo.js';
import { createObjectState, type ObjectState } from './state.js';

/** Has a finished state drop the objects that were derived in it. A late read finds each again, or makes it anew. */
export function releaseDerived(state: ObjectState, memo: Memo): void {
  const { resolution, plan, layer, defaults, group, values } = state;
  const latest = (memo.latest ??= { result: memo.result });
  const released = new WeakSet<object>();
  state.result = { ...state.result };
  for (const { name, index } of plan.derived) {
    const value = values[index];
    if (!isReference(value)) continue;
    released.add(value);
    put(state.result, name, (values[index] = undefined));
  }
  state.recover = (name) => {
    if (!hasOwn(state.result, name)) return;
    const value = own(latest.result, name);
    if (released.has(value as object)) return value;
    const unchecked = { ...resolution, checker: undefined, current: undefined };
    return own(resolution.resolveObject(createObjectState(unchecked, plan, layer, defaults, group)), name);
  };
}
