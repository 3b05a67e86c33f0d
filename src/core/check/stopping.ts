// Keeps faulty values from callbacks, by stopping one at the moment that it reads such a value.
import type { Callback } from '../declare/declaration.js';
import type { ObjectState } from '../resolve/state.js';
import { findingsOf, isFaulty, markFaulty } from './findings.js';

/** Thrown through the callback. What counts is `stopCount`, as the callback may catch this, and throw or go on. */
const STOP_CALLBACK = {};

/** Whose callback runs in an object: an option's, or for a rule or a static option's predicate its own. */
const callerIn = (state: ObjectState): object => state.slot ?? state;

export const blocks = (state: ObjectState): boolean => isFaulty(state, state.slot?.name) && state.resolution.isStrict;

/** Runs a callback. One that reads a faulty option gives `undefined`. */
export function runStoppable(state: ObjectState, callback: Callback, first?: unknown, second?: unknown): unknown {
  const findings = findingsOf(state);
  const { stoppable, stopCount } = findings;
  findings.stoppable = callerIn(state);
  try {
    const result = callback(first as never, second as never);
    if (findings.stopCount === stopCount) return result;
  } catch (error) {
    if (findings.stopCount === stopCount) throw error;
  } finally {
    findings.stoppable = stoppable;
  }
}

/** Passes an option's fault on to the option whose callback reads it, and stops that callback if it may be. */
export function passFaultOn(state: ObjectState, name: string): void {
  const reader = isFaulty(state, name) && state.resolution.current;
  if (!reader) return;
  markFaulty(reader, reader.slot?.name);
  const findings = findingsOf(state);
  if (findings.stoppable !== callerIn(reader)) return;
  findings.stopCount++;
  throw STOP_CALLBACK;
}
