// The checks of one option's value: its types, then its allowed values.
import type { Option } from '../declare/declaration.js';
import { OptionDefinitionError } from '../issues/errors.js';
import * as messages from '../issues/messages.js';
import { fail } from '../issues/misuse.js';
import { isArray } from '../shared/objects.js';
import { isCheck, isSchema, type Schema, type SchemaIssue } from '../shared/schema.js';
import type { ObjectState, Slot, Source } from '../stages/state.js';
import { noteDeprecation } from './deprecations.js';
import { findingsOf, isFaulty, markFaulty, report } from './findings.js';
import { isThenable, type Test } from './namedTypes.js';
import { isListed, passesQuickly, slotChecksOf } from './planChecks.js';

function wrongItemOf(value: unknown, matchesType: Test): [number, unknown] | undefined {
  try {
    const index = isArray(value) && matchesType([]) ? value.findIndex((item) => !matchesType([item])) : -1;
    return index < 0 ? undefined : [index, (value as unknown[])[index]];
  } catch {
    return undefined;
  }
}

/** Whether one of an option's predicates or schemas takes the value. The schemas' objections go into `reasons`. */
export const passesCallbacks = ({ name, values }: Option, value: unknown, reasons: SchemaIssue[] = []): boolean =>
  values!.some((check) => {
    if (!isCheck(check)) return;
    const asSchema = isSchema(check);
    const answer = asSchema ? check['~standard'].validate(value) : (check as (value: unknown) => unknown)(value);
    if (isThenable(answer)) {
      // Nothing waits for it, and a rejection must not end the process.
      Promise.resolve(answer).catch(() => {});
      fail(OptionDefinitionError, 'asyncCheck', name);
    }
    if (!asSchema) return answer;
    const { issues } = answer as ReturnType<Schema['~standard']['validate']>;
    reasons.push(...(issues?.slice(0, 1) ?? []));
    return !issues;
  });

/** For a value that does not pass quickly. A group's types are checked with its shape, before it is resolved. */
function checkClosely(state: ObjectState, slot: Slot, value: unknown): void {
  const { name, option } = slot;
  const checks = slotChecksOf(slot);
  const { matchesType } = checks;
  if (isFaulty(state, name)) return;
  if (matchesType && !option.groups && !matchesType(value)) {
    const word = (): string => messages.wrongType(value, option.types!, option, wrongItemOf(value, matchesType));
    report(state, name, 'invalid_type', word);
  } else if (!isListed(checks, value) && !findingsOf(state).ofProps?.isAllowed(state, name, value)) {
    const reasons: SchemaIssue[] = [];
    // A group's predicate can read `parent`, and is stopped like any other check.
    const isAllowed = findingsOf(state).runCheck(state, name, () => passesCallbacks(option, value, reasons));
    if (isAllowed === undefined) markFaulty(state, name);
    if (isAllowed !== false) return;
    report(state, name, 'invalid_value', () => messages.wrongValue(value, option, reasons[0], findingsOf(state)));
  }
}

export function checkValue(state: ObjectState, slot: Slot, value: unknown): void {
  if (value !== undefined && !passesQuickly(slotChecksOf(slot), value)) checkClosely(state, slot, value);
}

export function reportMissing(state: ObjectState, option: Option, source?: Source): void {
  report(state, option.name, 'missing', () => messages.missing(option), source);
}

export function checkDerived(state: ObjectState, slot: Slot, value: unknown): void {
  const { name, option } = slot;
  if (value === undefined && option.required && !isFaulty(state, name)) reportMissing(state, option, 'resolver');
  checkValue(state, slot, value);
  if (option.deprecation) noteDeprecation(state, option, value);
}
