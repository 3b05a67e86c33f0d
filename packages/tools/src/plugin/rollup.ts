import { createRollupPlugin, type RollupPlugin } from 'unplugin';
import type { PluginOptions } from './options.js';
import { createPlugin } from './unplugin.js';

/**
 * Takes each resolver's checks from its props type, and compiles its chain for production.
 *
 * @example
 * export default { input: 'src/index.ts', plugins: [optionsResolver(), typescript()] };
 */
export default function optionsResolver(options?: PluginOptions): RollupPlugin {
  return createRollupPlugin(createPlugin)(options) as RollupPlugin;
}
