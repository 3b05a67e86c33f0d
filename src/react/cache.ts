import { Builder, declarationOf, expect } from '../core/builder.js';
import { DECLARATION } from '../core/keys.js';

let cache = new WeakMap<object, Builder>();

function build(source: unknown): Builder {
  let resolver = source as Builder;
  if (!declarationOf(source)) {
    expect(typeof source === 'function', 'an OptionsResolver or a configure function', source);
    const blank = new Builder();
    const returned = (source as (resolver: Builder) => Builder)(blank);
    resolver = declarationOf(returned) ? returned : blank;
  }
  resolver[DECLARATION].locked = true;
  cache.set(source as object, resolver);
  return resolver;
}

/** The locked resolver behind a resolver or a configure function. */
export const resolverOf = (source: object): Builder => cache.get(source) ?? build(source);

export const isCached = (source: object): boolean => cache.has(source);

/**
 * Forgets the resolvers that were built from configure functions, so that each function runs again at its next use.
 * For tests and tools: an app never needs it.
 *
 * @example
 * afterEach(clearResolverCache);
 */
export function clearResolverCache(): void {
  cache = new WeakMap();
}
