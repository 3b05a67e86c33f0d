import type { ResolverSource } from '../../core/types/index.js';
import { resolveOnce } from '../../react/resolveOnce.js';
import type { PropsFor, Reporting, ResolvedProps, Settings } from '../../react/types/index.js';
import { fullEdition } from './edition.js';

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
  return resolveOnce(fullEdition, resolver, props, settings) as never;
}
