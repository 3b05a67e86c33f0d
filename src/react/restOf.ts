import { DECLARATION } from '../core/keys.js';
import { hasOwn, put, type Data } from '../core/shared/objects.js';
import type { ResolverSource } from '../core/types/index.js';
import { resolverOf } from './cache.js';
import type { RestOf } from './types/index.js';

/**
 * A new object of the props that a resolver does not know: all but its options, aliases and removed names. Spread it on
 * the root element. It is no hook, so server components can call it.
 *
 * @example
 * const badgeOptions = new OptionsResolver('Badge').setDefault('tone', 'calm').allowRestProps();
 * restOf(badgeOptions, { tone: 'loud', id: 'new', children: 'New' }); // { id: 'new', children: 'New' }
 */
export function restOf<R extends ResolverSource, P extends object>(resolver: R, props: P): RestOf<R, P> {
  const { options, removed } = resolverOf(resolver)[DECLARATION];
  const rest: Data = {};
  for (const name in props) {
    if (hasOwn(props, name) && !options.has(name) && !removed?.has(name)) put(rest, name, props[name]);
  }
  return rest as never;
}
