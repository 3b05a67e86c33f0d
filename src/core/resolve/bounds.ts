// Keeps the work on nested input in proportion to its size.
import { fail } from '../declare/guard.js';
import { CREDIT_PER_PLACE, ENDLESS_DEPTH, MAX_CREDIT, MAX_DEPTH } from '../shared/limits.js';
import type { Data } from '../shared/objects.js';
import type { Layer, ObjectState } from './state.js';

/** The input of an absent group. */
export const ABSENT: Data = {};

/** How many objects lie around an input, or at least `ENDLESS_DEPTH` if it is one of them. */
export function depthOf(parent: ObjectState | undefined, input?: unknown): number {
  let depth = 0;
  for (; parent; parent = parent.parent) depth += parent.input === input ? ENDLESS_DEPTH : 1;
  return depth;
}

/** Whether a group's or entry's input is to be left as it is: it holds itself, lies too deep or is met too often. */
export function isExcessive(parent: ObjectState, layer: Layer): boolean {
  const { value } = layer;
  const { resolution } = parent;
  if (value === ABSENT || layer.source === 'resolver') {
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
