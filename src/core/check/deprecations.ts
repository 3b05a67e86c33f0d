import * as messages from '../issues/messages.js';
import type { Slot } from '../resolve/plan.js';
import type { ObjectState } from '../resolve/state.js';
import { optionsOf } from '../resolve/views.js';
import { isFaulty, notesFor, report, sourceOf } from './findings.js';
import { runStoppable } from './stopping.js';

/** Raises the deprecation of a given option. In a strict resolution, that of a default waits for a callback to read it. */
export function checkDeprecation(state: ObjectState, { name, option }: Slot, value: unknown, isGiven: boolean): void {
  const { message } = option.deprecation!;
  const isCallback = typeof message === 'function';
  function raise(): void {
    const text = isCallback ? runStoppable(state, message, optionsOf(state), value) || '' : message;
    if (text !== '') report(state, name, 'deprecated', () => messages.deprecated(option, text));
  }
  // A callback is never handed a faulty value, but a text needs none.
  if (isCallback && isFaulty(state, name)) return;
  if (!state.resolution.isStrict) {
    // A group's default is that group's input, but no component's user gave it.
    if (isGiven && sourceOf(state, name) !== 'resolver') raise();
  } else if (isGiven) {
    raise();
  } else {
    (notesFor(state).pendingDeprecations ??= new Map()).set(name, raise);
  }
}

export function raisePendingDeprecation(state: ObjectState, name: string): void {
  const pending = notesFor(state).pendingDeprecations;
  const raise = pending?.get(name);
  pending?.delete(name);
  raise?.();
}
