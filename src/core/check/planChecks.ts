// A plan's checks, compiled when it is first checked.
import { isMissing } from '../declare/declaration.js';
import type { Plan, Slot } from '../resolve/plan.js';
import { isReference } from '../shared/objects.js';
import type { Test } from './namedTypes.js';
import { compileTypes } from './typeTests.js';

/** Up to this many allowed values, a search of the list is faster than a `Set`. */
const MAX_SEARCHED = 16;

export interface SlotChecks {
  readonly slot: Slot;
  readonly matchesType: Test | undefined;
  /** Whether any value of that kind passes all checks. Asking this spares most values a call of `matchesType`. */
  readonly takesString: boolean;
  readonly takesNumber: boolean;
  readonly takesBoolean: boolean;
  readonly values: readonly unknown[] | undefined;
  readonly valueSet: ReadonlySet<unknown> | undefined;
  /** The allowed values that are predicates or schemas. Found at the first value that is not listed. */
  callbacks: readonly unknown[] | undefined;
}

export interface PlanChecks {
  /** Of the options whose given value or static default is final, and so can be checked at once. */
  readonly immediate: readonly SlotChecks[];
  /** Whether one of their defaults needs a closer look, or may have been edited in place. */
  readonly hasDoubtfulDefault: boolean;
  /** The options that the input must give. */
  readonly needed: readonly Slot[];
  readonly validated: readonly Slot[];
}

export const isListed = ({ values, valueSet }: SlotChecks, value: unknown): boolean =>
  !values || (valueSet ? valueSet.has(value) : values.includes(value));

function isOfTakenKind(checks: SlotChecks, value: unknown): boolean {
  if (typeof value === 'string') return checks.takesString;
  if (typeof value === 'number') return checks.takesNumber && value === value;
  return typeof value === 'boolean' && checks.takesBoolean;
}

/** Whether the value passes the option's types and values, with no need to ask a predicate or a schema. */
export const passesQuickly = (checks: SlotChecks, value: unknown): boolean =>
  isOfTakenKind(checks, value) || ((!checks.matchesType || checks.matchesType(value)) && isListed(checks, value));

function compile(plan: Plan): PlanChecks {
  const immediate: SlotChecks[] = [];
  const needed: Slot[] = [];
  const validated: Slot[] = [];
  let hasDoubtfulDefault = false;
  plan.outputs.forEach((slot) => {
    const { types, values, fallback, validator } = slot.option;
    if (isMissing(slot.option)) needed.push(slot);
    if (validator) validated.push(slot);
    if (!types && !values) return;
    const takes = (type: string): boolean => !values && types!.includes(type);
    const checks: SlotChecks = (slot.checks = {
      slot,
      matchesType: types && compileTypes(types, slot.name),
      takesString: takes('string'),
      takesNumber: takes('number'),
      takesBoolean: takes('boolean'),
      values,
      valueSet: values && values.length > MAX_SEARCHED ? new Set(values) : undefined,
      callbacks: undefined,
    });
    if (slot.worksOnGiven) return;
    immediate.push(checks);
    hasDoubtfulDefault ||= fallback !== undefined && (isReference(fallback) || !passesQuickly(checks, fallback));
  });
  return { immediate, hasDoubtfulDefault, needed, validated };
}

/** Those of an option with types or values, once `checksOf` has seen its plan. */
export const slotChecksOf = (slot: Slot): SlotChecks | undefined => slot.checks as SlotChecks | undefined;

export const checksOf = (plan: Plan): PlanChecks => (plan.checks ??= compile(plan)) as PlanChecks;
