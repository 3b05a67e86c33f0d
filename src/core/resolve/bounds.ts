// Keeps the work on nested input in proportion to its size.
import { fail } from '../declare/guard.js';
import { MAX_DEPTH } from '../shared/limits.js';
import type { Data } from '../shared/objects.js';
import type { Excess } from './checker.js';
import type { ObjectState } from './state.js';

/** The input of an absent group. */
export const ABSENT: Data = {};

// An object that is given in several places is resolved in each, so nested sharing makes a small input vast. So each
// object costs a credit. Once the first credit is spent, each place that the input writes out earns more.
export const FIRST_CREDIT = 10_000;
const CREDIT_PER_PLACE = 1000;
const MAX_CREDIT = 100_000;

/** Why a group's or entry's input is to be left as it is, if it is. */
export function excessOf(state: ObjectState): Excess | undefined {
  const { resolution, input } = state;
  let depth = 0;
  let isCyclic = false;
  for (let outer = state.parent; outer; outer = outer.parent) {
    depth++;
    isCyclic ||= outer.input === input;
  }
  if (input === ABSENT || state.layer.source === 'resolver') {
    // Defaults may go on below the deepest input, but not for ever.
    if (depth > 2 * MAX_DEPTH) fail(resolution.guard, 'endlessGroup', state.group!.name);
    return;
  }
  if (isCyclic || depth > MAX_DEPTH) {
    // Many routes may lead to this fault, so no savings are left for them.
    resolution.credit = 0;
    return isCyclic ? 'cycle' : 'depth';
  }
  if (resolution.met || !resolution.credit) {
    const met = (resolution.met ??= new Map());
    met.set(input, met.has(input));
    if (!met.get(state.parent!.input)) resolution.credit = Math.min(resolution.credit + CREDIT_PER_PLACE, MAX_CREDIT);
  }
  if (!resolution.credit) return 'repeats';
  resolution.credit--;
}
