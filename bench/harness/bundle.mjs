import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';

export const benchDir = join(import.meta.dirname, '..');

/**
 * Makes `file.mjs?3` a module of its own, in which each name that ends in `_0` ends in `_3`; so are the files that it
 * imports, but for `*.shared.mjs`. Copies thus share no function and no prop name, and need no eval.
 * `?plain` gives the names with no ending.
 */
const copies = {
  name: 'copies',
  setup(plugin) {
    plugin.onResolve({ filter: /^\..*\.mjs(\?\w+)?$/ }, ({ path, resolveDir, pluginData }) => {
      const [file, copy = pluginData?.copy] = path.split('?');
      if (copy === undefined || file.endsWith('.shared.mjs')) return;
      return { path: resolve(resolveDir, file), suffix: `?${copy}` };
    });
    plugin.onLoad({ filter: /\.mjs$/ }, async ({ path, suffix }) => {
      if (!suffix) return;
      const copy = suffix.slice(1);
      const source = await readFile(path, 'utf8');
      return { contents: source.replaceAll(/_0\b/g, copy === 'plain' ? '' : `_${copy}`), pluginData: { copy } };
    });
  },
};

/** Changes the one import that a design system's author would. */
const liteEntry = {
  name: 'lite',
  setup(plugin) {
    plugin.onResolve({ filter: /^react-options-resolver(\/core)?$/ }, ({ resolveDir, kind }) =>
      plugin.resolve('react-options-resolver/lite', { resolveDir, kind }),
    );
  },
};

/**
 * Bundles as an app would, with `NODE_ENV` written in.
 * @param {string} entry Source text, whose relative imports start from bench/.
 * @param {import('esbuild').BuildOptions & { source?: boolean, mode?: string, lite?: boolean }} options
 * @returns {Promise<string>}
 */
export async function bundle(entry, { source = false, mode = 'production', lite = false, plugins = [], ...options }) {
  const { outputFiles } = await build({
    stdin: { contents: entry, resolveDir: benchDir },
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    // The project's tsconfig sends the package's name to src; without it, the name leads to dist.
    ...(source ? { tsconfig: join(benchDir, '..', 'tsconfig.json') } : { tsconfigRaw: {} }),
    plugins: [...plugins, copies, ...(lite ? [liteEntry] : [])],
    logLevel: 'error',
    ...options,
  });
  return outputFiles[0].text;
}

/**
 * The program of one contender: its copies, each with its fixture, handed to the suite's driver.
 * @param {import('../suites.mjs').Suite} suite
 * @param {import('../suites.mjs').Contender} contender
 * @returns {string}
 */
export function workerEntry({ driver, workload, copies: count = 8 }, { id, file = id }) {
  const indices = Array.from({ length: count }, (_, index) => index);
  return [
    `import { serve } from './harness/worker.mjs';`,
    `import { drive } from './drivers/${driver}.mjs';`,
    ...indices.flatMap((index) => [
      `import * as fixture${index} from './workloads/${workload}/fixture.mjs?${index}';`,
      `import * as contender${index} from './workloads/${workload}/${file}.mjs?${index}';`,
    ]),
    `serve(drive([${indices.map((index) => `{ ...fixture${index}, ...contender${index} }`)}]));`,
  ].join('\n');
}
