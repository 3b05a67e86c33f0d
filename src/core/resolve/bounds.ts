// Keeps the work on nested input in proportion to its size.
import { fail } from '../declare/guard.js';
import { MAX_DEPTH } from '../shared/limits.js';
import type { Data } from '../shared/objects.js';
import type { Layer, ObjectState } from './state.js';

/** The input of an absent group. */
export const ABSENT: Data = {};

// An object that is given in several places is resolved in each, so nested sharing makes a small input vast. So each
// object costs a credit. Once the first credit is spent, each place that the input writes out earns more.
export const FIRST_CREDIT = 10_000;
const CREDIT_PER_PLACE = 1000;
const MAX_CREDIT = 100_000;

/** Counts as the depth of an input that lies inside itself. */
export const ENDLESS = 1000;

/** How many objects lie around an input, or at least `ENDLESS` if it is one of them. */
export function depthOf(parent: ObjectState | undefined, input?: unknown): number {
  let depth = 0;
  for (; parent; parent = parent.parent) depth += parent.input === input ? ENDLESS : 1;
  return depth;
}

/** Whether a group's or entry's input is to be left as it is: it holds itself, lies too deep or is met too often. */
export function isExcessive(parent: ObjectState, { value, source }: Layer): boolean {
  const { resolution } = parent;
  if (value === ABSENT || source === 'resolver') {
    // Defaults may go on below the deepest input, but not for ever.
    if (depthOf(parent) > 2 * MAX_DEPTH) fail(resolution.guard, 'endlessGroup', parent.slot!.name);
    return false;
  }
  if (depthOf(parent, value) > MAX_DEPTH) {
    // Many routes may lead to this fault, so no savings are left for them.
    resolution.credit = 0;
  } else if (resolution.met || !resolution.credit) {
    const met = (resolution.met ??= new Map());
    met.set(value, met.has(value));
    if (!met.get(parent.input)) resolution.credit = Math.min(resolution.credit + CREDIT_PER_PLACE, MAX_CREDIT);
  }
  if (!resolution.credit) return true;
  resolution.credit--;
  return false;
}
