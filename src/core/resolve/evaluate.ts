// Works out one derived option, in its turn or when a callback reads it.
import { isAlias, type ComputedDefault, type Option } from '../declare/declaration.js';
import { fail } from '../declare/guard.js';
import { MAX_CHAIN } from '../shared/limits.js';
import { isSameStyle, own, type Data } from '../shared/objects.js';
import { callMemoized } from './callbacks.js';
import { resolveGroup } from './groups.js';
import { passes } from './layers.js';
import { bitOf } from './memo.js';
import type { Slot } from './plan.js';
import { pushStep, stack, type Step } from './stack.js';
import type { ObjectState } from './state.js';

function compute(options: Data, option: Option, computed: ComputedDefault | undefined): unknown {
  return computed ? computed.callback(options, () => compute(options, option, computed.earlier)) : option.fallback;
}

const computeDefault = (options: Data, option: Option): unknown => compute(options, option, option.computed);

/** One fixed order: default, group, checks, normalizers. */
function evaluate(step: Step, state: ObjectState, slot: Slot): unknown {
  const { checker } = state.resolution;
  const { option } = slot;
  const { normalizers } = option;
  const given = state.values[slot.index];
  let value = given;
  if (given === undefined) value = option.computed ? callMemoized(step, 0, computeDefault, option) : option.fallback;
  if (checker?.blocks(state, slot)) return;

  if (value === undefined && (option.required || !option.groups)) return checker?.absent(state, slot);
  if (option.groups) value = resolveGroup(step, value);
  checker?.value(state, slot, value, given !== undefined);

  for (let index = 0; normalizers && index < normalizers.length && value !== undefined; index++) {
    if (checker?.blocks(state, slot)) return;
    value = callMemoized(step, 1 + index, normalizers[index]!, value);
  }
  const lastStyle = slot.name === 'style' && state.lastMemo?.result.style;
  return lastStyle && isSameStyle(lastStyle, value) ? lastStyle : value;
}

/** Whether an option has yet to be worked out. */
export const isPending = (state: ObjectState, slot: Slot): boolean =>
  slot.index >= state.turn &&
  (state.values[slot.index] === undefined ? slot.worksOnAbsent : slot.worksOnGiven) &&
  !state.readAhead?.has(slot);

/** Works out a pending option. */
export function resolveOption(state: ObjectState, slot: Slot): void {
  const step = pushStep(state, slot);
  try {
    state.values[slot.index] = evaluate(step, state, slot);
  } finally {
    stack.pop();
  }
}

/** Resolves a derived option that a callback reads before its turn is over. */
function resolveAhead(state: ObjectState, slot: Slot): void {
  let waiting = 0;
  for (let index = 0; index < stack.length; index++) {
    const step = stack[index]!;
    if (step.state !== state) continue;
    if (step.slot === slot) fail(state.resolution.guard, 'cycle', slot.name, stack.slice(index));
    if (++waiting > MAX_CHAIN) fail(state.resolution.guard, 'longChain', slot.name);
  }
  resolveOption(state, slot);
  (state.readAhead ??= new Set()).add(slot);
}

function readUndeclared(state: ObjectState, name: string): unknown {
  const { declaration, slots } = state.plan;
  if (!slots.has(name)) {
    if (passes(state, name)) return own(state.result, name);
    if (declaration.ancestors && declaration.removed?.has(name)) return;
  }
  fail(state.resolution.guard, 'undeclaredRead', name, state);
}

/** An option's final value, for a callback. A quiet read raises no deprecation. */
export function readOption(
  state: ObjectState,
  name: string,
  isQuiet: boolean,
  slot = state.plan.slots.get(name),
): unknown {
  if (state.memo) state.memo.watched |= bitOf(slot);
  if (!slot || isAlias(slot.option)) return readUndeclared(state, name);
  if (isPending(state, slot)) resolveAhead(state, slot);
  state.resolution.checker?.read(state, slot, isQuiet);
  const value = state.values[slot.index];
  return value === undefined ? state.recover?.(name) : value;
}
