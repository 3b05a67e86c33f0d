import type { Key, ObjectState } from '../stages/state.js';
import type { Issue } from './issue.js';

/** The path from the root to an object, and on through the given keys. */
export function pathOf({ place }: ObjectState, ...keys: (Key | undefined)[]): Issue['path'] {
  return place ? pathOf(place.parent, place.name, place.key, ...keys) : keys.filter((key) => key !== undefined);
}
