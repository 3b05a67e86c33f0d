import { pick, type Data } from '../core/shared/objects.js';
import { lockDeclaration, type Edition } from './edition.js';

/** The body of `restOf`. */
export function pickRest(edition: Edition, source: object, props: object): Data {
  const { options, removed } = lockDeclaration(edition, source);
  return pick(props as Data, (name) => !options.has(name) && !removed?.has(name));
}
