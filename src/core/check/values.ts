// The checks of one option's value: its types, then its allowed values.
import * as messages from '../issues/messages.js';
import type { Slot } from '../resolve/plan.js';
import type { ObjectState, Source } from '../resolve/state.js';
import { ALLOW } from '../shared/keys.js';
import { concat, isArray, own, toList, type Data } from '../shared/objects.js';
import { isCheck, isSchema, type Schema, type SchemaIssue } from '../shared/schema.js';
import { checkDeprecation } from './deprecations.js';
import { findingsOf, isFaulty, markFaulty, report } from './findings.js';
import { misuseError } from './misuse.js';
import { isThenable, type Test } from './namedTypes.js';
import { isListed, passesQuickly, slotChecksOf } from './planChecks.js';
import { runStoppable } from './stopping.js';

function wrongItemOf(value: unknown, matchesType: Test): [number, unknown] | undefined {
  try {
    const index = isArray(value) && matchesType([]) ? value.findIndex((item) => !matchesType([item])) : -1;
    return index < 0 ? undefined : [index, (value as unknown[])[index]];
  } catch {
    return undefined;
  }
}

/** Whether a provider's `allow` has the value, under the component's name or an ancestor's. */
function isAllowedByProvider(state: ObjectState, name: string, value: unknown): boolean | undefined {
  const { providers, component } = findingsOf(state);
  const lineage = concat(state.plan.declaration.ancestors, [component]);
  return providers?.some((provider) => {
    const allow = (provider as { [ALLOW]?: Data })[ALLOW];
    return allow && lineage.some((one) => toList(own((own(allow, one!) ?? {}) as Data, name)).includes(value));
  });
}

/** Tries the predicates and schemas on a value that is not among the listed ones. */
function checkByCallbacks(state: ObjectState, slot: Slot, value: unknown): void {
  const { name, option } = slot;
  let reason: SchemaIssue | undefined;
  const passes = (check: unknown): unknown => {
    const asSchema = isSchema(check);
    const answer = asSchema ? check['~standard'].validate(value) : (check as (value: unknown) => unknown)(value);
    if (isThenable(answer)) {
      // Nothing waits for it, and a rejection must not end the process.
      Promise.resolve(answer).catch(() => {});
      throw misuseError('asyncCheck', [name]);
    }
    if (!asSchema) return answer;
    const { issues } = answer as ReturnType<Schema['~standard']['validate']>;
    reason ??= issues?.[0];
    return !issues;
  };
  const callbacks = (slotChecksOf(slot).callbacks ??= option.values!.filter(isCheck));
  // A group's predicate can read `parent`, and is stopped like any other check.
  const isAllowed = runStoppable(state, () => callbacks.some(passes));
  if (isAllowed === undefined) markFaulty(state, name);
  if (isAllowed !== false || (!state.group && isAllowedByProvider(state, name, value))) return;
  report(state, name, 'invalid_value', () => messages.wrongValue(value, option, reason, findingsOf(state)));
}

/** For a value that does not pass quickly. A group's types are checked with its shape, before it is resolved. */
function checkClosely(state: ObjectState, slot: Slot, value: unknown): void {
  const { name, option } = slot;
  const checks = slotChecksOf(slot);
  const { matchesType } = checks;
  if (isFaulty(state, name)) return;
  if (matchesType && !option.groups && !matchesType(value)) {
    report(state, name, 'invalid_type', () =>
      messages.wrongType(value, option.types!, option, wrongItemOf(value, matchesType)),
    );
  } else if (!isListed(checks, value)) {
    checkByCallbacks(state, slot, value);
  }
}

export function checkValue(state: ObjectState, slot: Slot, value: unknown): void {
  if (value !== undefined && !passesQuickly(slotChecksOf(slot), value)) checkClosely(state, slot, value);
}

export function reportMissing(state: ObjectState, { name, option }: Slot, source?: Source): void {
  report(state, name, 'missing', () => messages.missing(option), source);
}

export function checkDerived(state: ObjectState, slot: Slot, value: unknown, given: unknown): void {
  const { name, option } = slot;
  if (value === undefined) {
    if (option.required && !isFaulty(state, name)) reportMissing(state, slot, 'resolver');
    return;
  }
  checkValue(state, slot, value);
  if (option.deprecation) checkDeprecation(state, slot, value, given !== undefined);
}
