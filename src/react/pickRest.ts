import { hasOwn, put, type Data } from '../core/shared/objects.js';
import { lockDeclaration } from './cache.js';
import type { Edition } from './edition.js';

/** The body of `restOf`. */
export function pickRest(edition: Edition, source: object, props: object): Data {
  const { options, removed } = lockDeclaration(edition, source);
  const rest: Data = {};
  for (const name in props) {
    if (hasOwn(props, name) && !options.has(name) && !removed?.has(name)) put(rest, name, (props as Data)[name]);
  }
  return rest;
}
