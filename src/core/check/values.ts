// The checks of one option's value: its types, then its allowed values.
import type { Declaration } from '../declare/declaration.js';
import * as messages from '../issues/messages.js';
import type { Slot } from '../resolve/plan.js';
import type { Layer, ObjectState } from '../resolve/state.js';
import { ALLOW } from '../shared/keys.js';
import { concat, isArray, own, toList, type Data } from '../shared/objects.js';
import { isCheck, isSchema, type Schema, type SchemaIssue } from '../shared/schema.js';
import { isFaulty, markFaulty, report, type Findings } from './findings.js';
import { misuseError } from './misuse.js';
import { isThenable, type Test } from './namedTypes.js';
import { isListed, passesQuickly, slotChecksOf, type SlotChecks } from './planChecks.js';
import { runStoppable } from './stopping.js';

function wrongItemOf(value: unknown, matchesType: Test | undefined): [number, unknown] | undefined {
  try {
    const index = isArray(value) && matchesType?.([]) ? value.findIndex((item) => !matchesType([item])) : -1;
    return index < 0 ? undefined : [index, (value as unknown[])[index]];
  } catch {
    return undefined;
  }
}

/** Whether a provider's `allow` has the value, under the component's name or an ancestor's. */
function isAllowedByProvider(findings: Findings, state: ObjectState, name: string, value: unknown): boolean {
  if (state.group || !findings.providers) return false;
  const lineage = concat(state.plan.declaration.ancestors, [findings.component]);
  return findings.providers.some((provider) => {
    const allow = (provider as { [ALLOW]?: Data })[ALLOW];
    return allow && lineage.some((one) => toList(own((own(allow, one!) ?? {}) as Data, name)).includes(value));
  });
}

/** Tries the predicates and schemas on a value that is not among the listed ones. */
function checkByCallbacks(findings: Findings, state: ObjectState, checks: SlotChecks, value: unknown): void {
  const { slot } = checks;
  let reason: SchemaIssue | undefined;
  const passes = (check: unknown): unknown => {
    const asSchema = isSchema(check);
    const answer = asSchema ? check['~standard'].validate(value) : (check as (value: unknown) => unknown)(value);
    if (isThenable(answer)) {
      // Nothing waits for it, and a rejection must not end the process.
      Promise.resolve(answer).catch(() => {});
      throw misuseError('asyncCheck', [slot.name]);
    }
    if (!asSchema) return answer;
    const { issues } = answer as ReturnType<Schema['~standard']['validate']>;
    reason ??= issues?.[0];
    return !issues;
  };
  const callbacks = (checks.callbacks ??= checks.values!.filter(isCheck));
  // A group's predicate can read `parent`, and is stopped like any other check.
  const isAllowed = runStoppable(findings, () => callbacks.some(passes));
  if (isAllowed === undefined) markFaulty(state, slot.name);
  if (isAllowed !== false || isAllowedByProvider(findings, state, slot.name, value)) return;
  report(findings, state, slot.name, 'invalid_value', (where) =>
    messages.wrongValue(where, value, slot.option, reason, findings),
  );
}

function reportType(findings: Findings, state: ObjectState, { slot, matchesType }: SlotChecks, value: unknown): void {
  const { option } = slot;
  report(findings, state, slot.name, 'invalid_type', (where) =>
    messages.wrongType(where, value, option.types!, option, wrongItemOf(value, matchesType)),
  );
}

/** A group's types are checked with its shape, before it is resolved. */
export function checkValue(findings: Findings, state: ObjectState, checks: SlotChecks, value: unknown): void {
  const { slot, matchesType } = checks;
  if (passesQuickly(checks, value) || isFaulty(state, slot.name)) return;
  if (matchesType && !slot.option.groups && !matchesType(value)) reportType(findings, state, checks, value);
  else if (!isListed(checks, value)) checkByCallbacks(findings, state, checks, value);
}

export const fitsTypes = (slot: Slot, value: unknown): boolean => !!slotChecksOf(slot)?.matchesType?.(value);

/** Reports a group's input of another shape unless its types admit it, or with a `key` an entry's. */
export function checkShape(
  findings: Findings,
  state: ObjectState,
  slot: Slot,
  { value, source }: Layer,
  kind: Declaration['prototype'],
  key: string | number | undefined,
): void {
  const { option } = slot;
  if (key === undefined && fitsTypes(slot, value)) return;
  const shapes = kind === true ? ['array', 'object'] : [kind === 'list' ? 'array' : 'object'];
  const types = key === undefined ? concat(shapes, option.types) : shapes;
  report(
    findings,
    state,
    slot.name,
    'invalid_type',
    (where) => messages.wrongType(where, value, types, option),
    source,
    key,
  );
}
