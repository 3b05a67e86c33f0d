// The stage of computed defaults and normalizers. Each option is worked out in its turn, or when a callback reads it.
import {
  declare,
  type Callback,
  type ComputedDefault,
  type ComputedValue,
  type Declaration,
} from '../declare/declaration.js';
import { COMPUTED } from '../shared/keys.js';
import { concat, reuseStyle, store, type Data } from '../shared/objects.js';
import type { InferOnly } from '../types/helpers.js';
import type { Computed } from '../types/index.js';
import { remember } from './calls.js';
import { valueOf } from './reading.js';
import { slotsOf } from './slots.js';
import type { ObjectState, Slot } from './state.js';

/** Calls a computed default, whose `previous()` gives the default that it replaced. */
function compute(options: Data, { callback, earlier, fallback }: ComputedDefault): unknown {
  return callback(options, () => (earlier ? compute(options, earlier) : fallback));
}

/** Works out an option, in one fixed order: default, group, checks, normalizers. */
function resolveOption(state: ObjectState, slot: Slot): void {
  const { name, option, computed, groups, normalizers } = slot;
  const given = valueOf(state, name);
  let value = given === undefined && computed ? remember(state, name, compute, undefined, computed) : given;
  if (groups && (value !== undefined || !option.required)) value = state.plan.stages.nest!(state, slot, value);
  if (groups || (computed && given === undefined)) state.checker?.derived(state, slot, value);
  if (normalizers) {
    for (const normalizer of normalizers) {
      if (value !== undefined) value = remember(state, name, normalizer, undefined, value);
    }
  }
  if (!Object.is(value, given))
    store(state.values, name, name === 'style' ? reuseStyle(state.last?.result.style, value) : value);
}

export function derive(state: ObjectState, ahead?: Slot): void {
  const { derived } = slotsOf(state.plan);
  if (!ahead) {
    while (++state.turn < derived.length) {
      const slot = derived[state.turn]!;
      if (!state.readAhead?.has(slot)) resolveOption(state, slot);
    }
  } else if (!state.readAhead?.has(ahead)) {
    if (state.checker) state.checker.ahead(state, ahead, resolveOption);
    else resolveOption(state, ahead);
    (state.readAhead ??= new Set()).add(ahead);
  }
}

/**
 * Marks a default that is worked out from other options, and only when the option is not given. Any other function is
 * a plain value. The callback must be pure; `previous()` gives the default that this one replaces.
 *
 * @example
 * new OptionsResolver('Button')
 *   .setDefault('size', 'md')
 *   .setDefault('iconSize', computed((options) => (options.size === 'lg' ? 24 : 16)));
 */
/* @__NO_SIDE_EFFECTS__ */
export function computed<Value, Options = Readonly<Record<string, unknown>>, Previous = unknown, Widened = Value>(
  // The compiler widens what it infers for a type that stands alone in a parameter: `24 | 16` becomes `number`.
  compute: ((options: Options, previous: () => Previous) => Value) | InferOnly<Widened, Widened | (() => Widened)>,
): Computed<Value, Options, Previous, Widened> {
  // The public type names no symbol, which a user's declarations could not name.
  return { [COMPUTED]: compute as never, derive } satisfies ComputedValue as never;
}

export function setNormalizer(declaration: Declaration, name: string, normalizer: Callback): Declaration {
  declare(declaration, name).normalizers = [normalizer];
  declaration.stages.derive = derive;
  return declaration;
}

export function addNormalizer(
  declaration: Declaration,
  name: string,
  normalizer: Callback,
  prepend?: boolean,
): Declaration {
  const option = declare(declaration, name);
  option.normalizers = prepend ? concat([normalizer], option.normalizers) : concat(option.normalizers, [normalizer]);
  declaration.stages.derive = derive;
  return declaration;
}
