import { createVitePlugin, type VitePlugin } from 'unplugin';
import type { PluginOptions } from './options.js';
import { createPlugin } from './unplugin.js';

/**
 * Takes each resolver's checks from its props type, and compiles its chain for production. Vitest uses it too.
 *
 * @example
 * export default defineConfig({ plugins: [optionsResolver(), react()] });
 */
export default function optionsResolver(options?: PluginOptions): VitePlugin {
  return createVitePlugin(createPlugin)(options) as VitePlugin;
}
