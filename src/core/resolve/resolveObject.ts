// The course of one object, from its layers to its result.
import type { Guard } from '../declare/guard.js';
import { isSame, put, type Data } from '../shared/objects.js';
import type { Checker } from './checker.js';
import { isPending, readOption, resolveOption } from './evaluate.js';
import { releaseDerived } from './lateReads.js';
import { applyLayers, keepStyle } from './layers.js';
import { pushStep, stack } from './stack.js';
import type { ObjectState, Resolution } from './state.js';

export const createResolution = (
  mode: Resolution['mode'],
  checker: Checker | undefined,
  guard: Guard | undefined,
): Resolution => ({
  mode,
  checker,
  guard,
  readOption,
  resolveObject,
  groupCalls: undefined,
  objectCount: 0,
  repeats: undefined,
  hasInherited: false,
});

function resolveOptions(state: ObjectState): void {
  const { memo } = state;
  const { derived } = state.plan;
  const { checker } = state.resolution;
  applyLayers(state, state.layer);
  if (memo) keepStyle(state, memo);
  checker?.input(state);
  for (let index = 0; index < derived.length; index++) {
    const slot = derived[index]!;
    if (isPending(state, slot)) resolveOption(state, slot);
    state.turn = slot.index + 1;
  }
  checker?.close(state);
}

/** A callback may keep `options`, and so the state, which must not keep more alive than its own values. */
function finish(state: ObjectState): void {
  const { resolution } = state;
  if (!state.group) resolution.checker = resolution.groupCalls = resolution.repeats = undefined;
  state.parent = state.memo = state.lastMemo = undefined;
}

/** Resolves one object. With a memo, a result that equals the last one is the last one. */
export function resolveObject(state: ObjectState): Data {
  const { values, result, memo, lastMemo } = state;
  const { outputs } = state.plan;
  pushStep(state);
  try {
    resolveOptions(state);
  } finally {
    stack.pop();
    finish(state);
  }
  for (let index = 0; index < outputs.length; index++) {
    const slot = outputs[index]!;
    const value = values[slot.index];
    if (value !== undefined) put(result, slot.name, value);
  }
  if (!memo) return result;

  if (lastMemo && isSame(lastMemo.result, result)) memo.result = lastMemo.result;
  if (memo.latest) memo.latest.result = memo.result;
  if (state.view && state.resolution.hasInherited) releaseDerived(state, memo);
  return memo.result;
}
