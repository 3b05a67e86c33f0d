'use client';

// The root entry's functions, with another edition. Their types and docs are that entry's.
import { useProvider } from '../../react/provider/useProvider.js';
import { useCell, useInstance } from '../../react/useInstance.js';
import { wrapComponent } from '../../react/wrapComponent.js';
import type * as root from '../root/client.js';
import { compiledEdition } from './edition.js';

export const useResolvedProps: typeof root.useResolvedProps = (resolver, props, settings) =>
  useInstance(compiledEdition, useCell(), resolver, props as never, settings) as never;

/* @__NO_SIDE_EFFECTS__ */
export const withOptions: typeof root.withOptions = (Component, resolver, settings) =>
  wrapComponent(compiledEdition, Component, resolver, settings) as never;

export const OptionsProvider: typeof root.OptionsProvider = (props) => useProvider(compiledEdition, props);
