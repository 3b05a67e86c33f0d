'use client';

import type * as React from 'react';
import { useProvider } from '../../react/provider/useProvider.js';
import type { OptionsProviderProps } from '../../react/types/index.js';
import { fullEdition } from './edition.js';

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
  return useProvider(fullEdition, props);
}
