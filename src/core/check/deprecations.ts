import * as messages from '../issues/messages.js';
import type { Slot } from '../resolve/plan.js';
import type { ObjectState } from '../resolve/state.js';
import { optionsOf } from '../resolve/views.js';
import { isFaulty, notesFor, notesIn, report, sourceOf, type Findings } from './findings.js';
import { runStoppable } from './stopping.js';

/** Raises an option's deprecation, unless its callback finds none for this value. */
function raise(findings: Findings, state: ObjectState, slot: Slot, value: unknown): void {
  const { name, option } = slot;
  const { message } = option.deprecation!;
  const text = typeof message === 'function' ? runStoppable(findings, message, optionsOf(state), value) || '' : message;
  if (text !== '') report(findings, state, name, 'deprecated', (where) => messages.deprecated(where, option, text));
}

/** Raises the deprecation of a given option. In strict mode, that of a default waits for a callback to read it. */
export function checkDeprecation(
  findings: Findings,
  state: ObjectState,
  slot: Slot,
  value: unknown,
  isGiven: boolean,
): void {
  const { name, option } = slot;
  // A callback is never handed a faulty value, but a text needs none.
  if (typeof option.deprecation!.message === 'function' && isFaulty(state, name)) return;
  if (state.resolution.mode === 'props') {
    // A group's default is that group's input, but no component's user gave it.
    if (isGiven && sourceOf(state, name) !== 'resolver') raise(findings, state, slot, value);
  } else if (isGiven) {
    raise(findings, state, slot, value);
  } else {
    (notesFor(state).pendingDeprecations ??= new Map()).set(name, value);
  }
}

export function raisePendingDeprecation(findings: Findings, state: ObjectState, slot: Slot): void {
  const pending = notesIn(state)?.pendingDeprecations;
  if (!pending?.has(slot.name)) return;
  const value = pending.get(slot.name);
  pending.delete(slot.name);
  raise(findings, state, slot, value);
}
