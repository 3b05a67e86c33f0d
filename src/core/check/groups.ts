// Says why a group's or an entry's input was not resolved.
import { OptionDefinitionError } from '../issues/errors.js';
import * as messages from '../issues/messages.js';
import { fail } from '../issues/misuse.js';
import { concat } from '../shared/objects.js';
import type { Checker } from '../stages/state.js';
import { report } from './findings.js';
import { slotChecksOf } from './planChecks.js';

/** A group's own types may admit an input of another shape. An entry has none. */
export const checkRefused: Checker['refused'] = (state, slot, { value, source }, why, planOf, key) => {
  const { name, option } = slot;
  if (why === 'endless') fail(OptionDefinitionError, 'endlessGroup', name);
  if (why !== 'shape') return report(state, name, 'too_deep', () => messages.excessive(why), source, key);
  let types: typeof option.types = ['object'];
  if (key === undefined) {
    const isAdmitted =
      slotChecksOf(slot).matchesType?.(value) ?? state.plan.declaration.propsType?.admits(state, name, value);
    const declaration = !isAdmitted && planOf()?.declaration;
    if (!declaration) return;
    const { prototype } = declaration;
    types = concat(prototype === 'list' ? ['array'] : prototype === true ? ['array', 'object'] : types, option.types);
  }
  report(state, name, 'invalid_type', () => messages.wrongType(value, types, option), source, key);
};
