'use client';

// The root entry's functions, with no class and so for no configure function, and with no checks in production.
import type { ReactElement } from 'react';
import type { Data } from '../../core/shared/objects.js';
import { useProvider } from '../../react/provider/useProvider.js';
import type { LayerSettings } from '../../react/resolveProps.js';
import { useInstance, useInstanceRef } from '../../react/useInstance.js';
import { wrapComponent } from '../../react/wrapComponent.js';

export const useResolvedProps = (resolver: object, props: Data, settings?: LayerSettings): Data =>
  useInstance(useInstanceRef(), resolver, props, settings);

/* @__NO_SIDE_EFFECTS__ */
export const withOptions = (component: unknown, resolver: object, settings?: LayerSettings): object =>
  wrapComponent(component, resolver, settings);

export const OptionsProvider = (props: object): ReactElement => useProvider(props);
