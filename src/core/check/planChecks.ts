// A plan's checks, compiled when it is first checked.
import { isMissing, type Option } from '../declare/declaration.js';
import type { Plan, Slot } from '../resolve/plan.js';
import { isReference } from '../shared/objects.js';
import type { Test } from './namedTypes.js';
import { compileTypes } from './typeTests.js';

/** Up to this many allowed values, a search of the list is faster than a `Set`. */
const MAX_SEARCHED = 16;

export interface SlotChecks {
  readonly matchesType: Test | undefined;
  /** Whether it is known to take any value of a common type. Asking that spares most values a call. */
  readonly takesString: boolean;
  readonly takesNumber: boolean;
  readonly takesBoolean: boolean;
  readonly takesFunction: boolean;
  readonly values: readonly unknown[] | undefined;
  readonly valueSet: ReadonlySet<unknown> | undefined;
  /** The allowed values that are predicates or schemas. Found at the first value that is not listed. */
  callbacks: readonly unknown[] | undefined;
}

export interface PlanChecks {
  /** Whether a static default needs a closer look, or may have been edited in place. */
  hasDoubtfulDefault: boolean;
  /** The options that the input must give. */
  readonly needed: Slot[];
  readonly validated: Slot[];
}

export const isListed = ({ values, valueSet }: SlotChecks, value: unknown): boolean =>
  !values || (valueSet ? valueSet.has(value) : values.includes(value));

const takesAny = ({ types, values }: Option, type: string): boolean => !values && (!types || types.includes(type));

function passesByType(checks: SlotChecks, value: unknown): boolean {
  if (typeof value === 'string') return checks.takesString;
  if (typeof value === 'number') return checks.takesNumber && value === value;
  if (typeof value === 'boolean') return checks.takesBoolean;
  return typeof value === 'function' && checks.takesFunction;
}

/** Whether the value passes the option's types and values, with no need to ask a predicate or a schema. */
export function passesQuickly(checks: SlotChecks, value: unknown): boolean {
  return passesByType(checks, value) || ((!checks.matchesType || checks.matchesType(value)) && isListed(checks, value));
}

function compile(plan: Plan): PlanChecks {
  const compiled: PlanChecks = { hasDoubtfulDefault: false, needed: [], validated: [] };
  plan.slots.forEach((slot) => {
    const { types, values, validator } = slot.option;
    const checks: SlotChecks = (slot.checks = {
      matchesType: types && compileTypes(types, slot.name),
      takesString: takesAny(slot.option, 'string'),
      takesNumber: takesAny(slot.option, 'number'),
      takesBoolean: takesAny(slot.option, 'boolean'),
      takesFunction: takesAny(slot.option, 'function'),
      values,
      valueSet: values && values.length > MAX_SEARCHED ? new Set(values) : undefined,
      callbacks: undefined,
    });
    const fallback = plan.defaults[slot.index];
    if (fallback !== undefined && (types || values) && (isReference(fallback) || !passesQuickly(checks, fallback))) {
      compiled.hasDoubtfulDefault = true;
    }
    if (isMissing(slot.option)) compiled.needed.push(slot);
    if (validator) compiled.validated.push(slot);
  });
  return compiled;
}

/** A slot has them once `checksOf` has seen its plan. */
export const slotChecksOf = (slot: Slot): SlotChecks => slot.checks as SlotChecks;

export const checksOf = (plan: Plan): PlanChecks => (plan.checks ??= compile(plan)) as PlanChecks;
