// The checks of what an object was given, which wait for no callback.
import { isAlias } from '../declare/declaration.js';
import { OptionDefinitionError, UndefinedOptionsError } from '../issues/errors.js';
import * as messages from '../issues/messages.js';
import { fail } from '../issues/misuse.js';
import { titled } from '../issues/print.js';
import { hasOwn, pick } from '../shared/objects.js';
import { passes } from '../stages/drop.js';
import { valueOf } from '../stages/reading.js';
import type { ObjectState, Slot } from '../stages/state.js';
import { noteDeprecation } from './deprecations.js';
import { findingsOf, notesFor, report, writtenValue } from './findings.js';
import { checksOf, passesQuickly, slotChecksOf, type PlanChecks } from './planChecks.js';
import { checkTypo } from './typos.js';
import { checkValue, reportMissing } from './values.js';

export function reportUndeclared(state: ObjectState, name: string): void {
  report(state, name, 'undeclared', () => messages.undeclared(name, state.plan.declaration, findingsOf(state)));
}

/** Most values pass here as they come, so that no other option need be looked at. */
export function screen(state: ObjectState, name: string, value: unknown): void {
  const slot = state.plan.slots!.byName.get(name);
  if (!slot || !passesQuickly(slotChecksOf(slot), value)) notesFor(state);
}

/** A computed default and a group have no value yet, and are checked as they get one. */
function checkOption(state: ObjectState, slot: Slot): void {
  const { name, option } = slot;
  let value = isAlias(option) ? writtenValue(state, name) : valueOf(state, name);
  if (option.groups || (value === undefined && option.computed)) return;
  if (value === undefined) value = option.fallback;
  checkValue(state, slot, value);
  if (option.deprecation) noteDeprecation(state, option, value);
}

function checkClosely(state: ObjectState, { needed }: PlanChecks): void {
  const { plan, values } = state;
  const { declaration } = plan;
  const { options, propsType, lacksChecks, presumed, rules } = declaration;
  const { ofProps } = findingsOf(state);
  // Data from outside must never pass because a check is not there.
  if (!ofProps && lacksChecks) throw new OptionDefinitionError(titled(declaration.name, messages.LACKS_CHECKS));
  if (!ofProps && presumed !== undefined) fail(UndefinedOptionsError, 'undeclared', presumed, declaration);
  for (const name of Object.keys(values)) {
    if (options.has(name) || (ofProps ? propsType?.takesInJsx(name) : propsType?.has(name))) continue;
    (passes(state, name) ? checkTypo : reportUndeclared)(state, name);
  }
  for (const option of needed) if (valueOf(state, option.name) === undefined) reportMissing(state, option);
  propsType?.check(state);
  if (rules) notesFor(state).given = pick(values);
  ofProps?.checkLayers(state);
  plan.slots!.byName.forEach((slot) => checkOption(state, slot));
  plan.stages.validate?.(state);
}

export function checkGiven(state: ObjectState): void {
  const checks = checksOf(state.plan);
  let isPlain = checks.isPlain && !state.notes && state.checker!.isStrict;
  for (let index = 0; isPlain && index < checks.needed.length; index++) {
    isPlain = hasOwn(state.values, checks.needed[index]!.name);
  }
  if (!isPlain) checkClosely(state, checks);
}
