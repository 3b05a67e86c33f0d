// The checks of what an object was given, which wait for no callback.
import { isAlias, isComputed } from '../declare/declaration.js';
import { OptionDefinitionError, UndefinedOptionsError } from '../issues/errors.js';
import * as messages from '../issues/messages.js';
import { fail } from '../issues/misuse.js';
import { titled } from '../issues/print.js';
import { isMergedByName } from '../shared/mergeByName.js';
import { hasOwn, type Data } from '../shared/objects.js';
import { passes } from '../stages/drop.js';
import { valueOf } from '../stages/reading.js';
import type { Layer, ObjectState } from '../stages/state.js';
import { noteDeprecation } from './deprecations.js';
import { findingsOf, layerOf, report } from './findings.js';
import { checksOf, passesQuickly, slotChecksOf } from './planChecks.js';
import { noteGiven } from './rules.js';
import { checkTypo } from './typos.js';
import { checkValue, reportMissing } from './values.js';

export function reportUndeclared(state: ObjectState, name: string): void {
  report(state, name, 'undeclared', () => messages.undeclared(name, state.plan.declaration, findingsOf(state)));
}

function checkUndeclared(state: ObjectState, name: string): void {
  const { propsType } = state.plan.declaration;
  if (state.checker!.isStrict ? propsType?.has(name) : propsType?.takesInJsx(name)) return;
  if (passes(state, name)) checkTypo(state, name);
  else reportUndeclared(state, name);
}

/** Reports each `computed` that a theme or a context gives, where it takes effect. */
function checkMisplacedComputed(state: ObjectState, layer: Layer): void {
  const { value, source, lower } = layer;
  for (const name of source === 'props' || source === 'resolver' ? [] : Object.keys(value as Data)) {
    const option = state.plan.declaration.options.get(name);
    const isMerged = option && (option.merger || option.groups || isMergedByName(name));
    if (isComputed((value as Data)[name]) && (isMerged || layerOf(state, name) === layer)) {
      report(state, name, 'invalid_value', () => messages.MISPLACED_COMPUTED, source);
    }
  }
  if (lower) checkMisplacedComputed(state, lower);
}

/** A computed default and a group have no value yet, and are checked as they get one. */
function checkEachOption(state: ObjectState): void {
  for (const slot of state.plan.slots!.byName.values()) {
    const { name, option } = slot;
    const given = isAlias(option) ? (layerOf(state, name)?.value as Data | undefined)?.[name] : valueOf(state, name);
    if (option.groups || (given === undefined && option.computed)) continue;
    const value = given === undefined ? option.fallback : given;
    checkValue(state, slot, value);
    if (option.deprecation) noteDeprecation(state, option, value);
  }
}

function checkMissing(state: ObjectState): void {
  for (const slot of state.plan.slots!.byName.values()) {
    if (slotChecksOf(slot).isNeeded && !hasOwn(state.values, slot.name)) reportMissing(state, slot.option);
  }
}

/** Data from outside must never pass because a check is not there. */
function assertWhole({ plan: { declaration } }: ObjectState): void {
  const { name, lacksChecks, presumed } = declaration;
  if (lacksChecks) throw new OptionDefinitionError(titled(name, messages.LACKS_CHECKS));
  if (presumed !== undefined) fail(UndefinedOptionsError, 'undeclared', presumed, declaration);
}

export function checkGiven(state: ObjectState): void {
  const { plan, values, layer } = state;
  const { isStrict } = state.checker!;
  const checks = checksOf(plan);
  const { hasMore } = checks;
  let { needsCloseLook, neededCount } = checks;
  if (hasMore && isStrict) assertWhole(state);
  const { byName } = plan.slots!;
  // Most values pass here, so that no other option need be looked at.
  for (const name in values) {
    if (!hasOwn(values, name)) continue;
    const slot = byName.get(name);
    if (slot === undefined) checkUndeclared(state, name);
    else {
      const slotChecks = slotChecksOf(slot);
      if (slotChecks.isNeeded) neededCount--;
      if (!passesQuickly(slotChecks, values[name])) needsCloseLook = true;
    }
  }
  if (neededCount) checkMissing(state);
  if (!isStrict) checkMisplacedComputed(state, layer);
  if (hasMore) plan.declaration.propsType?.check(state);
  if (hasMore || layer.lower) noteGiven(state);
  if (needsCloseLook) checkEachOption(state);
  if (hasMore) plan.stages.validate?.(state);
}
