import { DECLARATION } from '../core/keys.js';
import type { ResolverSource } from '../core/types/index.js';
import { resolverOf } from './cache.js';
import { openProps } from './openProps.js';
import { expectOnIssue, resolveAndReport, startRun } from './reporting.js';
import type { PropsFor, Reporting, ResolvedProps, Settings } from './types/index.js';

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
  const declaration = resolverOf(resolver)[DECLARATION];
  if (settings) expectOnIssue(settings.onIssue);
  const run = startRun(settings?.name ?? declaration.name, settings?.check);
  return resolveAndReport(openProps(run, declaration, props, settings?.defaults), settings?.onIssue) as never;
}
