import { createEsbuildPlugin, type EsbuildPlugin } from 'unplugin';
import { createPlugin, type StripChecksOptions } from './stripChecks.js';

/**
 * Lets an app's bundler drop the checks and texts of a design system's declarations from its production build.
 *
 * @example
 * export default defineConfig({ esbuildPlugins: [stripChecks({ include: ['src/**'] })] }); // tsup
 */
export default function stripChecks(options: StripChecksOptions): EsbuildPlugin {
  return createEsbuildPlugin(createPlugin)(options) as EsbuildPlugin;
}
