import { declarationOf } from '../core/declare/declaration.js';
import type { ResolverClass } from '../core/resolver/createClass.js';

let configured = /* @__PURE__ */ new WeakMap<object, object>();

/** The resolver itself, or the one that a configure function makes of a blank one. The function runs once. */
export function resolverOf(Resolver: ResolverClass, source: object): object {
  if (typeof source !== 'function') return source;
  let resolver = configured.get(source);
  if (!resolver) {
    const blank = new Resolver();
    const returned = (source as (resolver: object) => object)(blank);
    configured.set(source, (resolver = declarationOf(returned) ? returned : blank));
    declarationOf(resolver)!.locked = true;
  }
  return resolver;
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
