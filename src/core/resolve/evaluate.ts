// Works out one derived option, in its turn or when a callback reads it.
import { isAlias, type Option } from '../declare/declaration.js';
import { fail } from '../declare/guard.js';
import { MAX_CHAIN } from '../shared/limits.js';
import { own, reuseStyle, type Data } from '../shared/objects.js';
import { callMemoized } from './callbacks.js';
import { resolveGroup } from './groups.js';
import { createLayer, passes } from './layers.js';
import { bitOf } from './memo.js';
import type { Slot } from './plan.js';
import type { Layer, ObjectState } from './state.js';
import { refuseRead } from './views.js';

/** Calls a computed default, whose `previous()` gives the default that it replaced. */
const compute = (options: Data, { computed, fallback }: Pick<Option, 'computed' | 'fallback'>): unknown =>
  computed ? computed.callback(options, () => compute(options, { computed: computed.earlier, fallback })) : fallback;

/** Whether an option has yet to be worked out. */
export const isPending = (state: ObjectState, slot: Slot): boolean =>
  (state.values[slot.index] === undefined ? slot.worksOnAbsent : slot.worksOnGiven) &&
  slot.rank >= state.turn &&
  !state.readAhead?.has(slot);

/** Works out a pending option, in one fixed order: default, group, checks, normalizers. */
export function resolveOption(state: ObjectState, slot: Slot): void {
  const { option } = slot;
  const given = state.values[slot.index];
  let value = given;
  state.slot = slot;
  if (given === undefined) {
    value = option.computed ? callMemoized(state, slot, compute, undefined, option) : option.fallback;
  }
  if (option.groups && (value !== undefined || !option.required)) {
    value = resolveGroup(state, slot, (given as Layer) ?? createLayer(value, 'resolver'));
  }
  state.resolution.checker?.value(state, slot, value, given);
  if (option.normalizers) {
    for (const normalizer of option.normalizers) {
      if (value !== undefined) value = callMemoized(state, slot, normalizer, undefined, value);
    }
  }
  state.values[slot.index] = slot.name === 'style' ? reuseStyle(state.lastMemo?.result.style, value) : value;
}

/** Resolves a derived option that a callback reads before its turn is over. */
function resolveAhead(state: ObjectState, slot: Slot): void {
  const { resolution } = state;
  const { current, call } = resolution;
  const waiting = (state.waiting ??= []);
  try {
    if (waiting.push(state.slot) >= MAX_CHAIN) fail(resolution.guard, 'longChain', slot.name);
    if (waiting.includes(slot)) fail(resolution.guard, 'cycle', slot.name, waiting);
    resolution.call = undefined;
    resolution.current = state;
    resolveOption(state, slot);
    (state.readAhead ??= new Set()).add(slot);
  } finally {
    state.slot = waiting.pop();
    resolution.call = call;
    resolution.current = current;
  }
}

/** An option's final value, for a callback. A quiet read raises no deprecation. */
export function readOption(state: ObjectState, name: string, isQuiet?: boolean): unknown {
  const slot = state.plan.slots.get(name);
  if (state.memo) state.memo.watched |= bitOf(slot);
  if (slot && !isAlias(slot.option)) {
    if (isPending(state, slot)) resolveAhead(state, slot);
    state.resolution.checker?.read(state, slot, isQuiet);
    const value = state.values[slot.index];
    return value === undefined ? state.recover?.(name) : value;
  }
  const { declaration } = state.plan;
  if (!slot && (passes(state, name) || (declaration.ancestors && declaration.removed?.has(name))))
    return own(state.result, name);
  return refuseRead(state.resolution.guard, name, state);
}
