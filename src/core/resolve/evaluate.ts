// Works out one derived option, in its turn or when a callback reads it.
import { isAlias, type ComputedDefault, type Option } from '../declare/declaration.js';
import { fail } from '../declare/guard.js';
import { isSameStyle, own, type Data } from '../shared/objects.js';
import { callMemoized } from './callbacks.js';
import { resolveGroup } from './groups.js';
import { passes } from './layers.js';
import { bitOf } from './memo.js';
import type { Slot } from './plan.js';
import { beginStep, endStep, pathOf, type ObjectState, type Step } from './state.js';
import { STOP_CALLBACK } from './views.js';

/** Each link takes some ten frames of the call stack. A longer chain is unwound, and worked off from its far end. */
const MAX_CHAIN_LENGTH = 100;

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

function assertNoCycle(state: ObjectState, slot: Slot): void {
  for (let first = state.step; first; first = first.outerOfObject) {
    if (first.slot !== slot) continue;
    const names = [slot.name];
    for (let step = state.step!; step !== first; step = step.outerOfObject!) names.unshift(step.slot!.name);
    fail(state.resolution.guard, 'cycle', [slot.name, ...names]);
  }
}

/** Resolves a derived option, unless that is done. */
export function resolveOption(state: ObjectState, slot: Slot): void {
  if (state.isResolved[slot.index]) return;
  assertNoCycle(state, slot);
  const { resolution } = state;
  const reader = resolution.step;
  const chainLength = reader?.canRestart && reader.state === state ? reader.chainLength + 1 : 0;
  if (chainLength > MAX_CHAIN_LENGTH) {
    resolution.postponed ??= slot;
    throw STOP_CALLBACK;
  }
  const step = beginStep(state, slot);
  step.chainLength = chainLength;
  try {
    while (!state.isResolved[slot.index]) {
      try {
        // A group is not unwound, as it would report its issues again.
        step.canRestart = !slot.option.groups;
        state.values[slot.index] = evaluate(step, state, slot);
        state.isResolved[slot.index] = true;
      } catch (error) {
        const { postponed } = resolution;
        if (chainLength || !postponed) throw error;
        resolution.postponed = undefined;
        step.canRestart = false;
        resolveOption(state, postponed);
      }
    }
  } finally {
    endStep(step);
  }
}

function readUndeclared(state: ObjectState, name: string): unknown {
  const { declaration, slots } = state.plan;
  if (!slots.has(name)) {
    if (passes(state, name)) return own(state.result, name);
    if (declaration.ancestors && declaration.removed?.has(name)) return;
  }
  fail(state.resolution.guard, 'undeclaredRead', pathOf(state, name), declaration);
}

/** An option's final value, for a callback. A quiet read raises no deprecation. */
export function readOption(state: ObjectState, name: string, isQuiet: boolean): unknown {
  const { resolution } = state;
  if (resolution.postponed) throw STOP_CALLBACK;
  const slot = state.plan.slots.get(name);
  if (state.memo) state.memo.watched |= bitOf(slot);
  if (!slot || isAlias(slot.option)) return readUndeclared(state, name);
  if (!slot.isStatic) resolveOption(state, slot);
  if (resolution.checker?.read(state, slot, isQuiet) && resolution.step?.stopsAtFault) resolution.step.isStopped = true;
  const value = state.values[slot.index];
  return value === undefined && !slot.isStatic ? state.recover?.(name) : value;
}
