'use client';

import type * as React from 'react';
import type { ResolverSource } from '../../core/types/index.js';
import { FullResolver } from '../../core/resolver/FullResolver.js';
import { resolverOf } from '../../react/configured.js';
import { useProvider } from '../../react/provider/useProvider.js';
import type {
  Accepting,
  AnyComponent,
  OptionsProviderProps,
  PropsFor,
  PropsOf,
  ResolvedProps,
  Settings,
  WithOptions,
} from '../../react/types/index.js';
import { useInstance, useInstanceRef } from '../../react/useInstance.js';
import { wrapComponent } from '../../react/wrapComponent.js';
import { checks } from './checks.js';

/**
 * Resolves a component's props, over its `defaults` and those of its providers. Wrong props are reported in
 * development, and still go through. Equal props give the very same object, so do not change it.
 *
 * @example
 * const badgeOptions = new OptionsResolver('Badge').setDefault('tone', 'calm');
 * function Badge(props: InputOf<typeof badgeOptions>) {
 *   const { tone } = useResolvedProps(badgeOptions, props);
 *   return <span className={tone} />;
 * }
 */
export function useResolvedProps<R extends ResolverSource, P extends object>(
  resolver: R,
  props: P & PropsFor<R>,
  settings?: Settings<R, P>,
): ResolvedProps<R, P> {
  return useInstance(useInstanceRef(), resolverOf(FullResolver, resolver), props as never, settings) as never;
}

/**
 * Wraps a component so that it gets resolved props. The wrapper forwards `ref`, keeps the component's statics and has
 * the resolver at `.resolver`. Call it in a client module.
 *
 * @example
 * const badgeOptions = new OptionsResolver('Badge').setDefault('tone', 'calm');
 * const Badge = withOptions(({ tone }: OutputOf<typeof badgeOptions>) => <span className={tone} />, badgeOptions);
 */
/* @__NO_SIDE_EFFECTS__ */
export function withOptions<C extends AnyComponent, R extends ResolverSource>(
  Component: C & Accepting<C, R>,
  resolver: R,
  settings?: Settings<R, PropsOf<C>>,
): WithOptions<C, R> {
  return wrapComponent(Component, resolver, settings, () => resolverOf(FullResolver, resolver)) as never;
}

/**
 * Gives defaults to the components below, by their resolvers' names, and sets how their issues are reported.
 * Providers nest: the inner one wins. Inline `defaults`, `allow` and `onIssue` cause no needless render.
 *
 * @example
 * <OptionsProvider defaults={{ Button: { size: 'lg' } }} onIssue="throw">
 *   <App />
 * </OptionsProvider>
 */
export function OptionsProvider(props: OptionsProviderProps): React.ReactElement {
  return useProvider(props, checks);
}
