import type { ResolverSource } from '../../core/types/index.js';
import { pickRest } from '../../react/pickRest.js';
import type { RestOf } from '../../react/types/index.js';
import { fullEdition } from './edition.js';

/**
 * A new object of the props that a resolver does not know: all but its options, aliases and removed names. Spread it on
 * the root element. It is no hook, so server components can call it.
 *
 * @example
 * const badgeOptions = new OptionsResolver('Badge').setDefault('tone', 'calm').allowRestProps();
 * restOf(badgeOptions, { tone: 'loud', id: 'new', children: 'New' }); // { id: 'new', children: 'New' }
 */
export function restOf<R extends ResolverSource, P extends object>(resolver: R, props: P): RestOf<R, P> {
  return pickRest(fullEdition, resolver, props) as never;
}
