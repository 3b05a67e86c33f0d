import { createWebpackPlugin, type WebpackPluginInstance } from 'unplugin';
import { createPlugin, type StripChecksOptions } from './stripChecks.js';

/**
 * Lets an app's bundler drop the checks and texts of a design system's declarations from its production build.
 *
 * @example
 * export default { optimization: { nodeEnv: false }, plugins: [stripChecks({ include: ['src/**'] })] };
 */
export default function stripChecks(options: StripChecksOptions): WebpackPluginInstance {
  return createWebpackPlugin(createPlugin)(options) as WebpackPluginInstance;
}
