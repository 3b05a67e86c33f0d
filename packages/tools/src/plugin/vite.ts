import { createVitePlugin, type VitePlugin } from 'unplugin';
import { createPlugin, type StripChecksOptions } from './stripChecks.js';

/**
 * Lets an app's bundler drop the checks and texts of a design system's declarations from its production build.
 *
 * @example
 * export default defineConfig({ plugins: [stripChecks({ include: ['src/**'] })] });
 */
export default function stripChecks(options: StripChecksOptions): VitePlugin {
  return createVitePlugin(createPlugin)(options) as VitePlugin;
}
