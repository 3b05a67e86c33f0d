// Runs users' callbacks, or takes their results from an earlier run.
import type { Callback } from '../declare/declaration.js';
import { isReference } from '../shared/objects.js';
import type { Call } from './memo.js';
import { innermostOf } from './stack.js';
import type { Step } from './state.js';
import { optionsOf, STOP_CALLBACK } from './views.js';

/** Runs a callback with the object's `options`. One that is stopped at a faulty option gives `undefined`. */
export function runCallback(step: Step, callback: Callback, argument: unknown, stopsAtFault: boolean): unknown {
  const { resolution } = step.state;
  let result: unknown;
  step.stopsAtFault = stopsAtFault;
  try {
    result = callback(optionsOf(step.state) as never, argument as never);
  } catch (error) {
    // The callback may have caught what stopped it, and thrown something else.
    if (!step.isStopped && !resolution.postponed) throw error;
  } finally {
    if (step.isStopped) result = undefined;
    step.stopsAtFault = step.isStopped = false;
    step.call = step.lastRead = undefined;
  }
  if (resolution.postponed) throw STOP_CALLBACK;
  return result;
}

/** Runs a callback, and records what it reads. */
export function runTracked(step: Step, callback: Callback, argument: unknown): Call {
  const call: Call = (step.call = { argument, firstRead: undefined, result: undefined });
  call.result = runCallback(step, callback, argument, step.state.resolution.mode === 'strict');
  return call;
}

/** The earlier call, if it still holds. */
export function reusableCall({ state }: Step, call: Call | undefined, argument: unknown): Call | undefined {
  if (!call || !Object.is(call.argument, argument)) return;
  // In the callback's own order, so this never resolves an option that the callback would not have read.
  for (let read = call.firstRead; read; read = read.next) {
    const owner = innermostOf(read.plan);
    if (!owner || !Object.is(state.resolution.readOption(owner, read.name, read.isQuiet), read.value)) return;
  }
  return call;
}

/** The result of a computed default (`position` 0) or a normalizer: from the last resolution, where that still holds. */
export function callMemoized(step: Step, position: number, callback: Callback, argument: unknown): unknown {
  const { memo, lastMemo, plan, resolution } = step.state;
  if (!memo) return runCallback(step, callback, argument, resolution.mode === 'strict');
  const index = step.slot!.firstCall + position;
  const reused = lastMemo?.plan === plan ? reusableCall(step, lastMemo.calls[index], argument) : undefined;
  if (reused && isReference(reused.result)) resolution.hasInherited = true;
  return (memo.calls[index] = reused ?? runTracked(step, callback, argument)).result;
}
