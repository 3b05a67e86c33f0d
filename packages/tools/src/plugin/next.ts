import { MENTION } from './library.js';
import { createFilter, LOADER, refuseStrayOptions, type PluginOptions } from './options.js';

interface WebpackConfig {
  module: { rules: unknown[] };
}

interface NextConfig {
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
}

const FILES = '*.{js,jsx,mjs,ts,tsx,mts}';

function addTo(config: NextConfig, options: PluginOptions): NextConfig {
  const use = { loader: LOADER, options };
  const rules = config.turbopack?.rules ?? {};
  const rule = { condition: { all: [{ not: 'foreign' }, { content: MENTION }] }, loaders: [use] };
  return {
    ...config,
    turbopack: { ...config.turbopack, rules: { ...rules, [FILES]: [rule, rules[FILES] ?? []].flat() } },
    webpack(given, context) {
      given.module.rules.push({ enforce: 'pre', include: createFilter(options), ...use });
      return config.webpack?.(given, context) ?? given;
    },
  };
}

/**
 * Takes each resolver's checks from its props type, and compiles its chain for production, in Turbopack and in webpack.
 * It gives a function that adds this to your configuration, be that an object or a function.
 *
 * @example
 * export default optionsResolver()({ reactStrictMode: true }); // next.config.js
 */
export default function optionsResolver(
  options: PluginOptions = {},
): <Config extends object>(config?: Config) => Config {
  refuseStrayOptions(options, 'Give it your configuration so: optionsResolver()(config).');
  return (config: unknown = {}) => {
    const isLate = typeof config === 'function' || config instanceof Promise;
    const later = async (...args: unknown[]): Promise<NextConfig> =>
      addTo(await (typeof config === 'function' ? config(...args) : config), options);
    return (isLate ? later : addTo(config as NextConfig, options)) as never;
  };
}
