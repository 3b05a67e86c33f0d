// Runs users' callbacks, or takes their results from an earlier run.
import type { Callback } from '../declare/declaration.js';
import { createCall, proxyOf, readOption, rootOf } from './reading.js';
import type { Call, ObjectState, Read } from './state.js';

/**
 * Runs a callback for the option `name`. With no `first` argument it gets `options` there.
 * What it reads is added to `reads`.
 */
export function run(
  state: ObjectState,
  name: string | undefined,
  callback: Callback,
  first?: unknown,
  second?: unknown,
  reads?: Read[],
): Call {
  const call = createCall(state, name, callback, first, second, reads);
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

/** It stops at the first difference, so it resolves no option that the callback would not have read. */
function readsAgain(state: ObjectState, reads: readonly Read[]): boolean {
  for (const { via, name, value, isQuiet } of reads) {
    const owner = via ? via.state : state;
    if (!owner || !Object.is(readOption(owner, name, isQuiet), value)) return false;
  }
  return true;
}

/** Whether all that an earlier call read is as it was. A checker must see whose reads these are. */
export const holds = (state: ObjectState, { name, reads }: Call): boolean =>
  state.checker ? !!run(state, name, readsAgain, state, reads).result : readsAgain(state, reads!);

const findCall = (
  state: ObjectState,
  calls: readonly Call[],
  name: string,
  callback: Callback,
  first: unknown,
  second: unknown,
): Call | undefined =>
  calls.find(
    (old) =>
      old.callback === callback &&
      old.name === name &&
      Object.is(old.first, first) &&
      Object.is(old.second, second) &&
      holds(state, old),
  );

/** The result of a callback: from the instance's last resolution, where that still holds. */
export function remember(
  state: ObjectState,
  name: string,
  callback: Callback,
  first: unknown,
  second?: unknown,
): unknown {
  const { memo, last } = state;
  const call =
    (last?.calls && findCall(state, last.calls, name, callback, first, second)) ??
    run(state, name, callback, first, second, memo && []);
  if (memo) (memo.calls ??= []).push(call);
  return call.result;
}
