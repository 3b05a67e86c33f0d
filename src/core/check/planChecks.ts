// A plan's checks, compiled when it is first checked.
import { isMissing } from '../declare/declaration.js';
import type { Plan, Slot } from '../resolve/plan.js';
import { isReference } from '../shared/objects.js';
import type { Test } from './namedTypes.js';
import { compileTypes } from './typeTests.js';

export interface SlotChecks {
  readonly slot: Slot;
  readonly matchesType: Test | undefined;
  readonly values: ReadonlySet<unknown> | undefined;
  /** The allowed values that are predicates or schemas. Found at the first value that is not listed. */
  callbacks: readonly unknown[] | undefined;
  /** Its static default, if that has passed and cannot be edited in place. */
  trusted: unknown;
}

export interface PlanChecks {
  /** Of the options whose given value or static default is final, and so can be checked at once. */
  readonly immediate: SlotChecks[];
  /** The options that the input must give. */
  readonly needed: Slot[];
  readonly validated: Slot[];
}

export const isListed = ({ values }: SlotChecks, value: unknown): boolean => !values || values.has(value);

/** Whether the value passes the option's types and values, with no need to ask a predicate or a schema. */
export const passesQuickly = (checks: SlotChecks, value: unknown): boolean =>
  (!checks.matchesType || checks.matchesType(value)) && isListed(checks, value);

function compile(plan: Plan): PlanChecks {
  const compiled: PlanChecks = { immediate: [], needed: [], validated: [] };
  plan.outputs.forEach((slot) => {
    const { types, values, fallback, validator } = slot.option;
    if (isMissing(slot.option)) compiled.needed.push(slot);
    if (validator) compiled.validated.push(slot);
    if (!types && !values) return;
    const checks: SlotChecks = (slot.checks = {
      slot,
      matchesType: types && compileTypes(types, slot.name),
      values: values && new Set(values),
      callbacks: undefined,
      trusted: undefined,
    });
    if (!isReference(fallback) && passesQuickly(checks, fallback)) checks.trusted = fallback;
    if (!slot.worksOnGiven) compiled.immediate.push(checks);
  });
  return compiled;
}

/** Those of an option with types or values, once `checksOf` has seen its plan. */
export const slotChecksOf = (slot: Slot): SlotChecks | undefined => slot.checks as SlotChecks | undefined;

export const checksOf = (plan: Plan): PlanChecks => (plan.checks ??= compile(plan)) as PlanChecks;
