import { join } from 'node:path';
import optionsResolver from 'react-options-resolver-tools/rollup';

const file = join(import.meta.dirname, 'system.js');

/**
 * The bundle of an app that takes some exports from a design system which was built with the plugin.
 * @param {string} source
 * @param {string} [names]
 * @returns {{ entry: string, plugins: import('esbuild').Plugin[] }}
 */
export function compiled(source, names = '*') {
  const context = { warn: console.warn };
  const { code: contents } = optionsResolver({ list: true }).transform.handler.call(context, source, file);
  const setup = (build) => {
    build.onResolve({ filter: /^system$/ }, () => ({ path: file }));
    build.onLoad({ filter: /system\.js$/ }, () => ({ contents }));
  };
  return { entry: `export ${names} from 'system';`, plugins: [{ name: 'system', setup }] };
}
