// A plan's checks, compiled when it is first checked.
import { isMissing, type Option } from '../declare/declaration.js';
import { isReference } from '../shared/objects.js';
import { slotsOf } from '../stages/slots.js';
import type { Plan, Slot } from '../stages/state.js';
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
}

export interface PlanChecks {
  /** Whether it is enough that the given values pass quickly, and that the `needed` options are among them. */
  isPlain: boolean;
  readonly needed: Option[];
  /** Whether `resolve` or `validate` is at work on the plan, so that the resolver must not change. */
  isResolving: boolean;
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
  const { rules, propsType, lacksChecks, presumed } = plan.declaration;
  const compiled: PlanChecks = {
    isPlain: !(rules || propsType || lacksChecks || presumed || plan.stages.validate),
    needed: [],
    isResolving: false,
  };
  slotsOf(plan).byName.forEach((slot) => {
    const { option } = slot;
    const { types, values, fallback } = option;
    const checks: SlotChecks = (slot.checks = {
      matchesType: types && compileTypes(types, slot.name),
      takesString: takesAny(option, 'string'),
      takesNumber: takesAny(option, 'number'),
      takesBoolean: takesAny(option, 'boolean'),
      takesFunction: takesAny(option, 'function'),
      values,
      valueSet: values && values.length > MAX_SEARCHED ? new Set(values) : undefined,
    });
    // A default that is an object may have been edited in place.
    const isChecked = fallback !== undefined && (types || values);
    if (option.deprecation || (isChecked && (isReference(fallback) || !passesQuickly(checks, fallback)))) {
      compiled.isPlain = false;
    }
    if (isMissing(option)) compiled.needed.push(option);
  });
  return compiled;
}

/** A slot has them once `checksOf` has seen its plan. */
export const slotChecksOf = (slot: Slot): SlotChecks => slot.checks as SlotChecks;

export const checksOf = (plan: Plan): PlanChecks => (plan.checks ??= compile(plan)) as PlanChecks;
