// Keeps faulty values from callbacks, by stopping one at the moment that it reads such a value.
import type { Callback } from '../declare/declaration.js';
import { rootOf } from '../stages/reading.js';
import type { Call, ObjectState } from '../stages/state.js';
import { isFaulty, markFaulty } from './findings.js';

/** Thrown through the callback. What counts is its call's `stopping`, as it may catch this, and throw or go on. */
const STOP_CALLBACK = {};

/** Runs a call's callback. One that reads a faulty option gives `undefined`. */
export function runStoppable(call: Call, callback: Callback, first: unknown): unknown {
  call.stopping = 'allowed';
  try {
    const result = callback(first as never, call.second as never);
    if (call.stopping === 'allowed') return result;
  } catch (error) {
    if (call.stopping === 'allowed') throw error;
  }
}

/** Passes an option's fault on to the option whose callback reads it, and stops that callback if it may be. */
export function passFaultOn(state: ObjectState, name: string): void {
  const reader = isFaulty(state, name) && rootOf(state).call;
  if (!reader) return;
  markFaulty(reader.state!, reader.name);
  if (!reader.stopping) return;
  reader.stopping = 'done';
  throw STOP_CALLBACK;
}
