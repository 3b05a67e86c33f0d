import type { Place } from '../declare/guard.js';
import type { Issue } from './issue.js';

/** The path from the root to an object, and on through the given keys. */
export function pathOf(place: Place | undefined, ...keys: (string | number | undefined)[]): Issue['path'] {
  return place ? pathOf(place.parent, place.group?.name, place.key, ...keys) : keys.filter((key) => key !== undefined);
}
