'use client';

import * as React from 'react';
import type { Data } from '../core/objects.js';
import type { ResolverSource } from '../core/types/index.js';
import { resolveInstance, reuse, type Instance } from './instance.js';
import { scopeContext } from './scope.js';
import type { PropsFor, ResolvedProps, Settings } from './types.js';

const NONE: never[] = [];

const createCell = (): { current: Instance | undefined } => ({ current: undefined });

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
  settings?: Settings<R>,
): ResolvedProps<R, P> {
  const scope = React.useContext(scopeContext());
  // Unlike a ref, this is emptied by Fast Refresh, so an edited resolver does not look like one made in render.
  const cell = React.useMemo(createCell, NONE);
  const name = settings?.name;
  const defaults = settings?.defaults;
  // The cell is written during render. That is safe, as it is a cache that is checked against all of its inputs.
  let instance = cell.current;
  if (
    instance?.source !== resolver ||
    instance.scope !== scope ||
    instance.name !== name ||
    !reuse(instance, props as Data, defaults)
  ) {
    instance = cell.current = resolveInstance(resolver, props as Data, name, defaults, scope, instance);
  }
  scope?.useWatch?.((scope.isWatched && instance.issues) || NONE);
  return instance.memo.result as never;
}
