import type { Place } from '../type/behavior.js';
import { overlay } from '../type/overlay.js';
import type { Options } from '../type/plan.js';

/** What the fields of a group or list inherit from it. */
export function inheritedFrom({ locale, disabled }: Options, place: Place): Omit<Place, 'path' | 'key'> {
  return { defaults: overlay(place.defaults, { locale }), isDisabled: place.isDisabled || !!disabled };
}
