// The course of one object, from its layers to its result.
import type { Guard } from '../declare/guard.js';
import { FIRST_CREDIT } from '../shared/limits.js';
import { isSame, put, type Data } from '../shared/objects.js';
import type { Checker } from './checker.js';
import { isPending, readOption, resolveOption } from './evaluate.js';
import { releaseDerived } from './lateReads.js';
import { applyAliases, applyLayers } from './layers.js';
import { keepStyle } from './memo.js';
import { enter, leave } from './running.js';
import type { ObjectState, Resolution } from './state.js';

export const createResolution = (isStrict: boolean, checker?: Checker, guard?: Guard): Resolution => ({
  isStrict,
  checker,
  guard,
  readOption,
  resolveObject,
  current: undefined,
  outer: undefined,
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
  const { aliases, derived, names } = state.plan;
  const { checker } = resolution;
  enter(state);
  try {
    if (aliases.length) state.layer = applyAliases(state, state.layer);
    applyLayers(state, state.layer);
    if (memo) keepStyle(state, memo);
    checker?.input(state);
    for (const slot of derived) {
      if (isPending(state, slot)) resolveOption(state, slot);
      state.turn++;
    }
    state.slot = undefined;
    checker?.close(state);
  } finally {
    leave(state);
  }
  for (let index = 1; index < values.length; index++) {
    const value = values[index];
    const name = names[index];
    if (value !== undefined && name !== undefined) put(result, name, value);
  }
  if (!memo) return result;

  if (lastMemo && isSame(lastMemo.result, result)) memo.result = lastMemo.result;
  if (memo.latest) memo.latest.result = memo.result;
  if (state.view && resolution.hasInherited) releaseDerived(state, memo);
  return memo.result;
}
