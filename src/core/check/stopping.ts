// Keeps faulty values from callbacks, by stopping one at the moment that it reads such a value.
import type { Callback } from '../declare/declaration.js';
import { readerOf, stack } from '../resolve/stack.js';
import type { ObjectState } from '../resolve/state.js';
import type { Data } from '../shared/objects.js';
import { isFaulty, markFaulty, type Findings } from './findings.js';

/** Thrown through the callback. What counts is `isStopped`, as the callback may catch this, and throw or go on. */
const STOP_CALLBACK = {};

/** Runs a callback of the innermost step. One that reads a faulty option gives `undefined`. */
export function runStoppable(findings: Findings, callback: Callback, options?: Data, argument?: unknown): unknown {
  const { stoppable, isStopped } = findings;
  findings.stoppable = stack[stack.length - 1];
  findings.isStopped = false;
  try {
    const result = callback(options as never, argument as never);
    if (!findings.isStopped) return result;
  } catch (error) {
    if (!findings.isStopped) throw error;
  } finally {
    findings.stoppable = stoppable;
    findings.isStopped = isStopped;
  }
}

/** Passes an option's fault on to the option whose callback reads it, and stops that callback if it may be. */
export function passFaultOn(findings: Findings, state: ObjectState, name: string): void {
  const reader = isFaulty(state, name) && readerOf(state);
  if (!reader) return;
  markFaulty(reader.state, reader.slot?.name);
  if (reader !== findings.stoppable) return;
  findings.isStopped = true;
  throw STOP_CALLBACK;
}
