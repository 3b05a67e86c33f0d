// Runs users' callbacks, or takes their results from an earlier run.
import type { Callback } from '../declare/declaration.js';
import { isReference } from '../shared/objects.js';
import type { Call } from './memo.js';
import type { Slot } from './plan.js';
import { innermostOf } from './running.js';
import type { ObjectState } from './state.js';
import { optionsOf } from './views.js';

function runCallback(
  state: ObjectState,
  callback: Callback,
  first: unknown = optionsOf(state),
  second: unknown,
): unknown {
  const { checker } = state.resolution;
  return checker ? checker.run(state, callback, first, second) : callback(first as never, second as never);
}

/** Runs a callback, and records what it reads. */
export function runTracked(state: ObjectState, callback: Callback, first: unknown, second?: unknown): Call {
  const { resolution } = state;
  const call: Call = { callback, first, second, reads: undefined, result: undefined, earlier: undefined };
  resolution.call = call;
  call.result = runCallback(state, callback, first, second);
  resolution.call = undefined;
  return call;
}

/** Whether all that an earlier call read is as it was. It resolves no option that the callback would not have read. */
export const holds = (call: Call): boolean =>
  !call.reads?.some((read) => {
    const owner = innermostOf(read.plan);
    return !owner || !Object.is(owner.resolution.readOption(owner, read.name, read.isQuiet), read.value);
  });

/**
 * The result of one of a slot's callbacks: from the last resolution, where that still holds.
 * With no `first` argument, the callback gets the object's `options` in its place.
 */
export function callMemoized(
  state: ObjectState,
  slot: Slot,
  callback: Callback,
  first: unknown,
  second?: unknown,
): unknown {
  const { memo } = state;
  if (!memo) return runCallback(state, callback, first, second);
  let call = state.lastMemo?.calls[slot.rank];
  while (
    call &&
    !(call.callback === callback && Object.is(call.first, first) && Object.is(call.second, second) && holds(call))
  ) {
    call = call.earlier;
  }
  if (isReference(call?.result)) state.resolution.hasInherited = true;
  call = call ? { ...call } : runTracked(state, callback, first, second);
  call.earlier = memo.calls[slot.rank];
  return (memo.calls[slot.rank] = call).result;
}
