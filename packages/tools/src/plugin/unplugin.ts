// The plugin for Vite and Rollup.
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type { UnpluginOptions } from 'unplugin';
import { COMPILED, MENTION } from './library.js';
import { printNotice } from './notices.js';
import { createRunner, NAME, type PluginOptions } from './options.js';
import { SHARED, SharedShapes } from './sharedShapes.js';

function isInstalledIn(root: string): boolean {
  try {
    return createRequire(join(resolve(root), 'package.json'))
      .resolve(COMPILED)
      .includes('node_modules');
  } catch {
    return false;
  }
}

export function createPlugin(options?: PluginOptions): UnpluginOptions {
  const runner = createRunner(options);
  const shapes = new SharedShapes();
  const dependencies = new Map<string, string[]>();
  let isServing = false;

  return {
    name: NAME,
    // Before TypeScript and JSX are compiled.
    enforce: 'pre',
    resolveId: { filter: { id: SHARED }, handler: (id) => (shapes.sourceOf(id) ? `\0${id}` : undefined) },
    load: { filter: { id: SHARED }, handler: (id) => shapes.sourceOf(id.slice(1)) },
    transform: {
      filter: { code: MENTION },
      handler(code, id) {
        const path = id.replace(/\?.*/, '');
        if (!runner.isIncluded(path)) return undefined;
        const file = resolve(path);
        const result = runner.run(code, file, isServing ? { whole: true } : { share: shapes.share });
        dependencies.set(file, result?.dependencies ?? []);
        for (const each of result?.dependencies ?? []) this.addWatchFile(each);
        for (const warning of result?.warnings ?? []) this.warn(printNotice(warning));
        return result?.code === undefined ? undefined : { code: result.code, map: result.map };
      },
    },
    rollup: {
      buildEnd() {
        if (runner.complaint()) this.warn(runner.complaint()!);
      },
    },
    vite: {
      buildEnd() {
        if (!isServing && runner.complaint()) this.warn(runner.complaint()!);
      },
      // Found later, it would cost the page a reload.
      config: ({ root = '.' }) => (isInstalledIn(root) ? { optimizeDeps: { include: [COMPILED] } } : undefined),
      configResolved: ({ command }) => void (isServing = command === 'serve'),
      configureServer({ watcher }) {
        // Vite reuses a module's code when only one of its imports has changed.
        let isRelaying = false;
        watcher.on('change', (changed) => {
          if (isRelaying) return;
          isRelaying = true;
          for (const [file, files] of dependencies) if (files.includes(resolve(changed))) watcher.emit('change', file);
          isRelaying = false;
        });
      },
    },
  };
}
