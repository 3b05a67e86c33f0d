import { fileURLToPath } from 'node:url';
import type { WebpackPluginInstance } from 'unplugin';
import { createFilter, type StripChecksOptions } from './stripChecks.js';

interface Compiler {
  options: { module: { rules: unknown[] } };
}

/**
 * Lets an app's bundler drop the checks and texts of a design system's declarations from its production build.
 *
 * @example
 * export default { optimization: { nodeEnv: false }, plugins: [stripChecks({ include: ['src/**'] })] };
 */
export default function stripChecks(options: StripChecksOptions): WebpackPluginInstance {
  const rule = {
    enforce: 'pre',
    include: createFilter(options),
    loader: fileURLToPath(new URL('webpackLoader.js', import.meta.url)),
  };
  return { apply: (compiler: Compiler) => void compiler.options.module.rules.push(rule) };
}
