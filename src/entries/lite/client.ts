'use client';

import type { ResolverSource } from '../../core/types/index.js';
import { useProvider } from '../../react/provider/useProvider.js';
import type { Accepting, AnyComponent, PropsOf, Settings, WithOptions } from '../../react/types/index.js';
import { useCell, useInstance } from '../../react/useInstance.js';
import { wrapComponent } from '../../react/wrapComponent.js';
import type { OptionsProvider as RootProvider } from '../full/OptionsProvider.js';
import type { useResolvedProps as rootHook } from '../full/useResolvedProps.js';
import { liteEdition } from './edition.js';

/**
 * Resolves a component's props, as the root entry's hook does. It brings no checks into a production bundle.
 *
 * @example
 * const { tone } = useResolvedProps(badgeOptions, props);
 */
export const useResolvedProps: typeof rootHook = (resolver, props, settings) =>
  useInstance(liteEdition, useCell(liteEdition), resolver, props, settings) as never;

/**
 * Wraps a component so that it gets resolved props, as the root entry's `withOptions` does.
 *
 * @example
 * const Badge = withOptions(BadgeView, badgeOptions);
 */
/* @__NO_SIDE_EFFECTS__ */
export function withOptions<C extends AnyComponent, R extends ResolverSource>(
  Component: C & Accepting<C, R>,
  resolver: R,
  settings?: Settings<R, PropsOf<C>>,
): WithOptions<C, R> {
  return wrapComponent(liteEdition, Component, resolver, settings) as never;
}

/**
 * The root entry's provider, on the same context, but its `check` does nothing in production. A design system that is
 * built on the lite entry should re-export this one.
 *
 * @example
 * <OptionsProvider defaults={{ Button: { size: 'lg' } }}>
 *   <App />
 * </OptionsProvider>
 */
export const OptionsProvider: typeof RootProvider = (props) => useProvider(liteEdition, props);
