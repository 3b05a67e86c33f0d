// Not unplugin's adapter, which answers for files that it leaves alone, and guesses their loader.
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { OnLoadArgs, OnLoadResult, PartialMessage, Plugin, PluginBuild } from 'esbuild';
import { laterLoadersOf } from './laterLoaders.js';
import { MENTION } from './library.js';
import { createRunner, NAME, type PluginOptions, type Runner } from './options.js';
import { SHARED, SharedShapes } from './sharedShapes.js';

function setUp(build: PluginBuild, runner: Runner): void {
  const { bundle, absWorkingDir = '.' } = build.initialOptions;
  const shapes = new SharedShapes();
  const loadByOthers = laterLoadersOf(build, NAME);
  const seen = new Set<string>();

  async function load(args: OnLoadArgs): Promise<OnLoadResult | undefined> {
    const { path } = args;
    if (!runner.isIncluded(path)) return undefined;
    seen.add(path);
    const onDisk = await readFile(path, 'utf8');
    if (!MENTION.test(onDisk)) return undefined;

    const loaded = await loadByOthers(args);
    const code = loaded?.contents === undefined ? onDisk : Buffer.from(loaded.contents).toString();
    const result = runner.run(code, path, bundle ? { share: shapes.share } : {});
    const warnings = result?.warnings.map(({ text, column, ...place }) => ({
      text,
      location: { ...place, column: column - 1 },
    }));
    const map = `data:application/json;base64,${Buffer.from(JSON.stringify(result?.map ?? {})).toString('base64')}`;
    return {
      // The loader that the build has for this ending.
      ...(loaded ?? { loader: 'default' }),
      ...(result?.code && { contents: `${result.code}\n//# sourceMappingURL=${map}` }),
      warnings: [...(loaded?.warnings ?? []), ...(warnings ?? [])],
      watchFiles: [...(loaded?.watchFiles ?? []), ...(result?.dependencies ?? [])],
    };
  }

  /** The files that an earlier plugin has loaded, and that may have needed this one. */
  async function findMissed(inputs: string[]): Promise<PartialMessage[]> {
    const missed: PartialMessage[] = [];
    for (const file of inputs.map((input) => resolve(absWorkingDir, input))) {
      if (seen.has(file) || !runner.isIncluded(file)) continue;
      if (!(await readFile(file, 'utf8').catch(() => '')).includes(NAME)) continue;
      missed.push({
        text: `Another plugin has loaded this file, so it stays as written. Put ${NAME}'s first.`,
        location: { file },
      });
    }
    return missed;
  }

  build.initialOptions.metafile = true;
  build.onResolve({ filter: SHARED }, ({ path }) => (shapes.sourceOf(path) ? { path, namespace: NAME } : undefined));
  build.onLoad({ filter: SHARED, namespace: NAME }, ({ path }) => ({ contents: shapes.sourceOf(path)! }));
  build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, load);
  build.onEnd(async ({ metafile }) => {
    const missed = await findMissed(Object.keys(metafile?.inputs ?? {}));
    const complaint = metafile && runner.complaint();
    return { warnings: complaint ? [{ text: complaint }] : missed };
  });
}

/**
 * Takes each resolver's checks from its props type, and compiles its chain for production.
 *
 * @example
 * export default defineConfig({ esbuildPlugins: [optionsResolver()] }); // tsup
 */
export default function optionsResolver(options?: PluginOptions): Plugin {
  const runner = createRunner(options);
  return { name: NAME, setup: (build) => setUp(build, runner) };
}
