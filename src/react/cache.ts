import { declarationOf, type Declaration } from '../core/declare/declaration.js';
import type { Edition } from './edition.js';

let configured = new WeakMap<object, object>();

function configure(edition: Edition, source: (resolver: object) => unknown): object {
  const blank = new edition.Resolver();
  const returned = source(blank);
  const resolver = declarationOf(returned) ? (returned as object) : blank;
  declarationOf(resolver)!.locked = true;
  configured.set(source, resolver);
  return resolver;
}

/** The resolver itself, or the one that a configure function makes. */
export const resolverOf = (edition: Edition, source: object): object =>
  typeof source === 'function' ? (configured.get(source) ?? configure(edition, source as never)) : source;

/** The declaration behind a resolver or a configure function, which is locked from now on. */
export function lockDeclaration(edition: Edition, source: object): Declaration {
  const declaration = declarationOf(resolverOf(edition, source));
  if (!declaration) edition.guard?.assertArgument('source', source);
  declaration!.locked = true;
  return declaration!;
}

/**
 * Forgets the resolvers that were built from configure functions, so that each function runs again at its next use.
 * For tests and tools: an app never needs it.
 *
 * @example
 * afterEach(clearResolverCache);
 */
export function clearResolverCache(): void {
  configured = new WeakMap();
}
