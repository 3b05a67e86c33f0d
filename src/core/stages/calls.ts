// Runs users' callbacks, or takes their results from an earlier run.
import type { Callback } from '../declare/declaration.js';
import { createCall, proxyOf, readOption, rootOf, watch } from './reading.js';
import type { Call, ObjectState, Read } from './state.js';

/**
 * Runs a callback for the option `name`. With no `first` argument it gets `options` there.
 */
export function run(
  state: ObjectState,
  name: string | undefined,
  callback: Callback,
  first?: unknown,
  second?: unknown,
  isTracked?: boolean,
): Call {
  const call = createCall(state, name, callback, first, second, isTracked);
  const root = rootOf(state);
  const outer = root.call;
  root.call = call;
  try {
    if (first === undefined) first = proxyOf(call);
    call.result = state.checker ? state.checker.run(call, first) : callback(first as never, second as never);
  } finally {
    root.call = outer;
    // What a memo keeps may serve a later render, for which this state's values would be wrong.
    if (state.memo) call.state = undefined;
  }
  return call;
}

/** It goes in the callback's order, and stops at a difference, so it resolves nothing that the callback would not. */
function readsAgain(state: ObjectState, read: Read | undefined): boolean {
  if (!read) return true;
  const owner = read.via ? read.via.state : state;
  return (
    !!owner && readsAgain(state, read.earlier) && Object.is(readOption(owner, read.name, read.isQuiet), read.value)
  );
}

/** Whether all that an earlier call read is as it was. A checker must see whose reads these are. */
export const holds = (state: ObjectState, { name, read }: Call): boolean =>
  read && state.checker ? !!run(state, name, readsAgain, state, read).result : readsAgain(state, read);

/** The result of a callback: from the instance's last resolution, where that still holds. */
export function remember(
  state: ObjectState,
  name: string,
  callback: Callback,
  first: unknown,
  second?: unknown,
): unknown {
  const { memo } = state;
  let call: Call | undefined;
  for (let link = state.last?.calls; link && !call; link = link.earlier) {
    const old = link.call;
    const isSameCall = old.callback === callback && old.name === name && Object.is(old.first, first);
    if (isSameCall && Object.is(old.second, second) && holds(state, old)) call = old;
  }
  call ??= run(state, name, callback, first, second, !!memo);
  watch(state, name);
  if (memo) memo.calls = { call, earlier: memo.calls };
  return call.result;
}
