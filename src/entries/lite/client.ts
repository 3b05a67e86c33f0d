'use client';

// The root entry's functions, with the lite class, and no checks in production. Their types and docs are that entry's.
import { LiteResolver } from '../../core/resolver/LiteResolver.js';
import { resolverOf } from '../../react/configured.js';
import { useProvider } from '../../react/provider/useProvider.js';
import { useInstance, useInstanceRef } from '../../react/useInstance.js';
import { wrapComponent } from '../../react/wrapComponent.js';
import type * as root from '../root/client.js';

export const useResolvedProps: typeof root.useResolvedProps = (resolver, props, settings) =>
  useInstance(useInstanceRef(), resolverOf(LiteResolver, resolver), props as never, settings) as never;

/* @__NO_SIDE_EFFECTS__ */
export const withOptions: typeof root.withOptions = (Component, resolver, settings) =>
  wrapComponent(Component, resolver, settings, () => resolverOf(LiteResolver, resolver)) as never;

export const OptionsProvider: typeof root.OptionsProvider = (props) => useProvider(props);
