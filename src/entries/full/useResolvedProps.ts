'use client';

import type { ResolverSource } from '../../core/types/index.js';
import type { PropsFor, ResolvedProps, Settings } from '../../react/types/index.js';
import { useCell, useInstance } from '../../react/useInstance.js';
import { fullEdition } from './edition.js';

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
  return useInstance(fullEdition, useCell(fullEdition), resolver, props, settings) as never;
}
