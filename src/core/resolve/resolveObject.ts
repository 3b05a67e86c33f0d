// The course of one object, from its layers to its result.
import type { Guard } from '../declare/guard.js';
import { isSame, put, type Data } from '../shared/objects.js';
import { FIRST_CREDIT } from './bounds.js';
import type { Checker } from './checker.js';
import { isPending, readOption, resolveOption } from './evaluate.js';
import { releaseDerived } from './lateReads.js';
import { applyAliases, applyLayers } from './layers.js';
import { keepStyle } from './memo.js';
import { setCurrent, type ObjectState, type Resolution } from './state.js';

export const createResolution = (isStrict: boolean, checker?: Checker, guard?: Guard): Resolution => ({
  isStrict,
  checker,
  guard,
  readOption,
  resolveObject,
  call: undefined,
  groupCalls: undefined,
  credit: FIRST_CREDIT,
  met: undefined,
  hasInherited: false,
  notes: undefined,
});

/** Resolves one object. With a memo, a result that equals the last one is the last one. */
export function resolveObject(state: ObjectState): Data {
  const { resolution, values, result, memo, lastMemo } = state;
  const { aliases, derived, outputs } = state.plan;
  const { checker } = resolution;
  setCurrent(state);
  try {
    if (aliases.length) state.layer = applyAliases(state, state.layer);
    applyLayers(state, state.layer);
    if (memo) keepStyle(state, memo);
    checker?.input(state);
    for (; state.turn < derived.length; state.turn++) {
      const slot = derived[state.turn]!;
      if (isPending(state, slot)) resolveOption(state, slot);
    }
    state.slot = undefined;
    checker?.close(state);
  } finally {
    setCurrent(state.outer);
    // A callback may keep `options`, and so the state, which must not keep more alive than its own values.
    state.outer = state.slot = state.memo = state.lastMemo = undefined;
    if (!state.group) resolution.checker = resolution.groupCalls = resolution.met = undefined;
  }
  for (let index = 0; index < outputs.length; index++) {
    const slot = outputs[index]!;
    const value = values[slot.index];
    if (value !== undefined) put(result, slot.name, value);
  }
  if (!memo) return result;

  if (lastMemo && isSame(lastMemo.result, result)) memo.result = lastMemo.result;
  if (memo.latest) memo.latest.result = memo.result;
  if (state.view && resolution.hasInherited) releaseDerived(state, memo);
  return memo.result;
}
