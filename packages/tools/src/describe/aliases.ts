import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import type { Tsconfig } from '../syntax/tsconfig.js';

/** Where a tsconfig says to look for an import, in order. The compiler's own lookup would find no image or style. */
function placesOf(specifier: string, { options }: Tsconfig): string[] {
  const { paths = {}, baseUrl, pathsBasePath } = options as Record<string, string> & { paths?: object };
  const matches = Object.entries(paths as Record<string, string[]>).flatMap(([pattern, targets]) => {
    const [start = '', end] = pattern.split('*');
    if (end === undefined) return pattern === specifier ? [{ rank: Infinity, targets }] : [];
    if (!specifier.startsWith(start) || !specifier.slice(start.length).endsWith(end)) return [];
    const star = specifier.slice(start.length, specifier.length - end.length);
    return [{ rank: start.length, targets: targets.map((target) => target.replace('*', () => star)) }];
  });
  const targets = matches.sort((a, b) => b.rank - a.rank)[0]?.targets ?? (baseUrl ? [specifier] : []);
  return targets.map((target) => resolve(baseUrl ?? pathsBasePath!, target));
}

/** Gives each file the `paths` of its own tsconfig. The bundler reads only the nearest, and follows no `references`. */
export const aliases = (tsconfigOf: (file: string) => Tsconfig | undefined): Plugin => ({
  name: 'aliases',
  setup(build) {
    build.onResolve({ filter: /^[^./]/, namespace: 'file' }, async ({ path, importer, kind, resolveDir }) => {
      const config = importer && tsconfigOf(importer);
      for (const place of config ? placesOf(path, config) : []) {
        const found = await build.resolve(place, { kind, resolveDir });
        if (found.errors.length === 0 && !/\.d\.[cm]?ts$/.test(found.path)) return found;
      }
    });
  },
});
