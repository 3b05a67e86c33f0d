// Runs users' callbacks, or takes their results from an earlier run.
import type { Callback } from '../declare/declaration.js';
import { proxyOf, readOption, rootOf, View } from './reading.js';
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
  const call = new View() as View & { -readonly [Key in keyof Call]: Call[Key] };
  call.state = state;
  call.name = name;
  call.callback = callback;
  call.first = first;
  call.second = second;
  call.reads = reads;
  const root = rootOf(state);
  const outer = root.call;
  root.call = call;
  try {
    if (first === undefined) first = proxyOf(call);
    call.result = state.checker ? state.checker.run(call, first) : callback(first as never, second as never);
  } finally {
    root.call = outer;
    // What a memo keeps may serve a later render, for which this state's values would be wrong.
    if (state.memo || reads) call.state = undefined;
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

function findCall(
  state: ObjectState,
  name: string,
  callback: Callback,
  first: unknown,
  second: unknown,
): Call | undefined {
  for (const call of state.last?.calls ?? []) {
    const isSameCall = call.callback === callback && call.name === name;
    if (isSameCall && Object.is(call.first, first) && Object.is(call.second, second) && holds(state, call)) return call;
  }
}

/** The result of a callback: from the instance's last resolution, where that still holds. */
export function remember(
  state: ObjectState,
  name: string,
  callback: Callback,
  first: unknown,
  second?: unknown,
): unknown {
  const { memo } = state;
  if (!memo) return run(state, name, callback, first, second).result;
  const call = findCall(state, name, callback, first, second) ?? run(state, name, callback, first, second, []);
  if (memo.calls) memo.calls.push(call);
  else memo.calls = [call];
  return call.result;
}
