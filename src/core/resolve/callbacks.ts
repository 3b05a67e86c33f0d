// Runs users' callbacks, or takes their results from an earlier run.
import type { Callback } from '../declare/declaration.js';
import { isReference } from '../shared/objects.js';
import type { Call } from './memo.js';
import { innermostOf, type Step } from './stack.js';
import { optionsOf } from './views.js';

/** Runs a callback with the object's `options`. */
function runCallback({ state }: Step, callback: Callback, argument: unknown): unknown {
  const { checker } = state.resolution;
  const options = optionsOf(state);
  return checker ? checker.run(state, callback, options, argument) : callback(options as never, argument as never);
}

/** Runs a callback, and records what it reads. */
export function runTracked(step: Step, callback: Callback, argument: unknown): Call {
  const call: Call = (step.call = { argument, reads: undefined, result: undefined });
  call.result = runCallback(step, callback, argument);
  step.call = undefined;
  return call;
}

/** Whether an earlier call still holds. It resolves no option that the callback would not have read. */
export const holds = (call: Call | undefined, argument: unknown): call is Call =>
  !!call &&
  Object.is(call.argument, argument) &&
  !call.reads?.some(({ plan, name, value, isQuiet }) => {
    const owner = innermostOf(plan);
    return !owner || !Object.is(owner.resolution.readOption(owner, name, isQuiet), value);
  });

/** The result of a computed default (`position` 0) or a normalizer: from the last resolution, where that still holds. */
export function callMemoized(step: Step, position: number, callback: Callback, argument: unknown): unknown {
  const { memo, lastMemo, plan, resolution } = step.state;
  if (!memo) return runCallback(step, callback, argument);
  const index = step.slot!.firstCall + position;
  let call = lastMemo?.plan === plan ? lastMemo.calls[index] : undefined;
  if (!holds(call, argument)) call = runTracked(step, callback, argument);
  else if (isReference(call.result)) resolution.hasInherited = true;
  return (memo.calls[index] = call).result;
}
