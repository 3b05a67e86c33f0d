import type { Plugin } from 'esbuild';
import { COMPILED } from '../../plugin/library.js';
import { LIBRARY } from '../../syntax/imports.js';
import { OBSERVER } from './protocol.js';

const namespace = 'observed';
const ADAPTER = `${LIBRARY}/prop-types`;

/** What stands in for each of the two modules. */
const STAND_INS = new Map([
  ['prop-types', `module.exports = ${OBSERVER}.watchValidators(require('prop-types'));`],
  [
    ADAPTER,
    `import * as adapter from '${ADAPTER}';
    import { setPropsType } from '${COMPILED}';
    export * from '${ADAPTER}';
    export const { fromPropTypes, withPropTypes } = ${OBSERVER}.watchAdapter(adapter, setPropsType);`,
  ],
]);

/** Puts the observer between the modules and both `prop-types` and the library's entry for it. */
export const observePropTypes: Plugin = {
  name: 'observe-prop-types',
  setup(build) {
    build.onResolve({ filter: /^(react-options-resolver\/)?prop-types$/ }, async (args) => {
      const { path, kind, resolveDir } = args;
      if (args.namespace === namespace) return undefined;
      const real = await build.resolve(path, { kind, resolveDir, namespace });
      // One stand-in for each installed copy.
      return real.errors.length ? undefined : { path: `${real.path}.js`, namespace, pluginData: { path, resolveDir } };
    });
    build.onLoad({ filter: /./, namespace }, ({ pluginData }) => {
      const { path, resolveDir } = pluginData as { path: string; resolveDir: string };
      return { contents: STAND_INS.get(path)!, resolveDir };
    });
  },
};
