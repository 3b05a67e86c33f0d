import type { ResolverSource } from '../../core/types/index.js';
import { FullResolver } from '../../core/resolver/FullResolver.js';
import { resolverOf } from '../../react/configured.js';
import { pickRest, resolveOnce } from '../../react/resolveProps.js';
import type { PropsFor, Reporting, ResolvedProps, RestOf, Settings } from '../../react/types/index.js';
import { checks } from './checks.js';

/**
 * Resolves props with no hook, for server and class components. It sees no `OptionsProvider` and keeps no memo.
 * Wrong props are reported in development, and still go through.
 *
 * @example
 * const badgeOptions = new OptionsResolver('Badge').setDefault('tone', 'calm');
 * function Badge(props: InputOf<typeof badgeOptions>) {
 *   const { tone } = resolveProps(badgeOptions, props);
 *   return <span className={tone} />;
 * }
 */
export function resolveProps<R extends ResolverSource, P extends object>(
  resolver: R,
  props: P & PropsFor<R>,
  settings?: Settings<R, P> & Reporting,
): ResolvedProps<R, P> {
  return resolveOnce(resolverOf(FullResolver, resolver), props, settings, checks) as never;
}

/**
 * A new object of the props that a resolver does not know: all but its options, aliases and removed names. Spread it on
 * the root element. It is no hook, so server components can call it.
 *
 * @example
 * const badgeOptions = new OptionsResolver('Badge').setDefault('tone', 'calm').allowRestProps();
 * restOf(badgeOptions, { tone: 'loud', id: 'new', children: 'New' }); // { id: 'new', children: 'New' }
 */
export function restOf<R extends ResolverSource, P extends object>(resolver: R, props: P): RestOf<R, P> {
  return pickRest(resolverOf(FullResolver, resolver), props) as never;
}
