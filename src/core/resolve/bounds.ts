// Keeps the work on nested input in proportion to its size.
import { fail } from '../declare/guard.js';
import type { Data } from '../shared/objects.js';
import { MAX_DEPTH } from '../shared/limits.js';
import type { Excess } from './checker.js';
import type { ObjectState } from './state.js';

/** The input of an absent group. */
export const ABSENT: Data = {};

// An object that is given in several places is resolved in each, so nested sharing makes a small input vast. After the
// first objects, each place in the input pays for some more that are only reached again, and may save up for them.
const UNCOUNTED_OBJECTS = 10_000;
const CREDIT_PER_PLACE = 1000;
const MAX_CREDIT = 100_000;

function exceedsRepeats(state: ObjectState): boolean {
  const { resolution } = state;
  if (++resolution.objectCount <= UNCOUNTED_OBJECTS && !resolution.repeats) return false;
  const repeats = (resolution.repeats ??= { met: new Set(), credit: 0 });
  state.isRepeat = repeats.met.has(state.layer.value);
  repeats.met.add(state.layer.value);
  if (!state.parent!.isRepeat) repeats.credit = Math.min(repeats.credit + CREDIT_PER_PLACE, MAX_CREDIT);
  else if (repeats.credit) repeats.credit--;
  else return true;
  return false;
}

/** Why a group's or entry's input is to be left as it is, if it is. */
export function excessOf(state: ObjectState): Excess | undefined {
  const { resolution, layer } = state;
  let depth = 0;
  let isCyclic = false;
  for (let outer = state.parent; outer; outer = outer.parent) {
    depth++;
    isCyclic ||= outer.layer.value === layer.value;
  }
  if (layer.value === ABSENT || layer.source === 'resolver') {
    // Defaults may go on below the deepest input, but not for ever.
    if (depth > 2 * MAX_DEPTH) fail(resolution.guard, 'endlessGroup', state.group!.name);
    return;
  }
  if (!isCyclic && depth <= MAX_DEPTH) return exceedsRepeats(state) ? 'repeats' : undefined;
  // Many routes may lead to this fault, so the counting starts now, with no savings.
  (resolution.repeats ??= { met: new Set(), credit: 0 }).credit = 0;
  return isCyclic ? 'cycle' : 'depth';
}
