// Where a compiled chain begins, and how one that escapes gets its methods back.
import { createDeclaration, declarationOf, type Declaration } from '../../core/declare/declaration.js';
import { extend as extendDeclaration } from '../../core/declare/copy.js';
import { wrap, type Resolver } from '../../core/resolver/createClass.js';
import { LiteResolver } from '../../core/resolver/LiteResolver.js';
import { DECLARATION } from '../../core/shared/keys.js';

const markUnchecked = (declaration: Declaration): Declaration => Object.assign(declaration, { lacksChecks: true });

export const create = (name?: string): Declaration => markUnchecked(createDeclaration(name));

export const extend = (source: object, name?: string): Declaration =>
  markUnchecked(extendDeclaration(declarationOf(source)!, name));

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
