// How a compiled chain that escapes gets its methods back.
import type { Declaration } from '../../core/declare/declaration.js';
import { wrap, type Resolver } from '../../core/resolver/createClass.js';
import { LiteResolver } from '../../core/resolver/LiteResolver.js';
import { DECLARATION } from '../../core/shared/keys.js';

/** Moves the chain as it was written, checks and all, into the declaration that the components already hold. */
export function toResolver(declaration: Declaration, write: () => Resolver): Resolver {
  const resolver = write();
  const written = resolver[DECLARATION];
  const locked = declaration.locked || written.locked;
  Object.assign(declaration, written, {
    [DECLARATION]: declaration,
    plan: undefined,
    locked,
    lacksChecks: written.lacksChecks,
  });
  resolver[DECLARATION] = declaration;
  return resolver;
}

export const toLiteResolver = (declaration: Declaration): Resolver => wrap(LiteResolver, declaration);
