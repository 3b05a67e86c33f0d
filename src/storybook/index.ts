import { definePreviewAddon, type PreviewAddon } from 'storybook/internal/csf';
import type { OptionsResolverParameters } from './parameters.js';
import { argTypesEnhancers, decorators } from './preview.js';

/**
 * The addon, for a preview that uses CSF factories. Keep its line in `main.ts` too: that one adds the panel.
 *
 * @example
 * import { definePreview } from '@storybook/react-vite';
 * import optionsResolver from 'react-options-resolver/storybook';
 *
 * export default definePreview({ addons: [optionsResolver()] });
 */
export default function optionsResolver(): PreviewAddon<{ parameters: OptionsResolverParameters }> {
  return definePreviewAddon({ argTypesEnhancers, decorators });
}

export type { OptionsResolverParameters };
