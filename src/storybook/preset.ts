import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

interface Config {
  plugins?: unknown[];
}

type Final = (config: Config, options: { configDir: string }) => Promise<Config>;

/** Has Vite bundle the library once, so that the addon and the stories share one copy under `storybook dev`. */
export const optimizeViteDeps: string[] = ['', '/lite', '/compiled/1'].map((entry) => `react-options-resolver${entry}`);

/** Adds the build plugin, if the project has the tools. It reads props types, and does no harm beside the project's own. */
const withPlugin =
  (bundler: string): Final =>
  async (config, { configDir }) => {
    let file: string;
    try {
      file = createRequire(resolve(configDir, 'main.js')).resolve(`react-options-resolver-tools/${bundler}`);
    } catch (error) {
      if ((error as { code?: string }).code === 'MODULE_NOT_FOUND') return config;
      throw error;
    }
    const { default: plugin } = (await import(pathToFileURL(file).href)) as { default: () => unknown };
    return { ...config, plugins: [plugin(), ...(config.plugins ?? [])] };
  };

/** Storybook calls it with Vite's configuration. */
export const viteFinal: Final = withPlugin('vite');

/** Storybook calls it with webpack's configuration. */
export const webpackFinal: Final = withPlugin('webpack');
