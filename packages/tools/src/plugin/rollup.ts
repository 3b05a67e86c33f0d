import { createRollupPlugin, type RollupPlugin } from 'unplugin';
import { createPlugin, type StripChecksOptions } from './stripChecks.js';

/**
 * Lets an app's bundler drop the checks and texts of a design system's declarations from its production build.
 *
 * @example
 * export default { input: 'src/index.js', plugins: [stripChecks({ include: ['src/**'] })] };
 */
export default function stripChecks(options: StripChecksOptions): RollupPlugin {
  return createRollupPlugin(createPlugin)(options) as RollupPlugin;
}
