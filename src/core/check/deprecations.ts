import type { Option } from '../declare/declaration.js';
import * as messages from '../issues/messages.js';
import type { ObjectState } from '../stages/state.js';
import { findingsOf, isFaulty, layerOf, notesFor, report } from './findings.js';

/** Notes a deprecated option's value, before normalizers. In React only one that a layer gave counts. */
export function noteDeprecation(state: ObjectState, option: Option, value: unknown): void {
  const { name } = option;
  const { message } = option.deprecation!;
  // A group's default is that group's input, but no component's user gave it.
  const isGiven = (layerOf(state, name)?.source ?? 'resolver') !== 'resolver';
  if (value === undefined || !(isGiven || state.checker!.isStrict)) return;
  (notesFor(state).deprecations ??= new Map()).set(name, () => {
    // A callback is never handed a faulty value, but a text needs none.
    const text =
      typeof message === 'function'
        ? (!isFaulty(state, name) &&
            findingsOf(state).runCheck(state, name, (options) => message(options as never, value as never))) ||
          ''
        : message;
    if (text !== '') report(state, name, 'deprecated', () => messages.deprecated(option, text));
  });
}

export function raiseDeprecation(state: ObjectState, name: string): void {
  const { deprecations } = notesFor(state);
  const raise = deprecations?.get(name);
  deprecations?.delete(name);
  raise?.();
}

export function raiseGivenDeprecations(state: ObjectState): void {
  for (const name of notesFor(state).deprecations?.keys() ?? [])
    if (layerOf(state, name)) raiseDeprecation(state, name);
}
