import type { Reporting } from '../core/check/props.js';
import { declarationOf, type Declaration } from '../core/declare/declaration.js';
import type { Data } from '../core/shared/objects.js';
import type { ObjectState } from '../core/stages/state.js';
import { development } from './development.js';

export type Check = (root: ObjectState, props: unknown, reporting: Reporting) => Data;

/** All in which the entries differ. They share the functions of this folder, and each passes its own. */
export interface Edition {
  /** Makes a resolver of a configure function, which takes a class. */
  readonly configure?: (source: object) => object;
  /** Checks props in production too, where `check` asks for it. */
  readonly check?: Check;
}

/** The resolver itself, or the one that a configure function makes. */
export const resolverOf = (edition: Edition, source: object): object =>
  typeof source === 'function' && edition.configure ? edition.configure(source) : source;

/** The declaration behind a resolver or a configure function, which is locked from now on. */
export function lockDeclaration(edition: Edition, source: object): Declaration {
  const declaration = declarationOf(resolverOf(edition, source));
  development?.assertSource(source, declaration);
  declaration!.locked = true;
  return declaration!;
}
