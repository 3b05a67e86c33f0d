import { isAbsolute, relative } from 'node:path';
import picomatch from 'picomatch';
import type { UnpluginOptions } from 'unplugin';
import { isSourceFile } from '../syntax/parse.js';
import { stripSource } from './stripSource.js';

/** What `stripChecks` takes. */
export interface StripChecksOptions {
  /** Globs of the files whose resolvers come from `react-options-resolver/lite`, from the working directory. */
  include: string | readonly string[];
}

const withSlashes = (path: string): string => path.replaceAll('\\', '/');

function matcherOf(globs: readonly string[]): (file: string) => boolean {
  const folder = process.cwd();
  const matchesAny = (some: string[]): ((file: string) => boolean) => {
    const tests = some.map((glob) => ({ glob, matches: picomatch(glob, { dot: true }) }));
    return (file) =>
      tests.some(({ glob, matches }) => {
        const path = withSlashes(isAbsolute(glob) ? file : relative(folder, file));
        // Another package's resolvers are not this author's to strip.
        return matches(path) && (!/(^|\/)node_modules\//.test(path) || glob.includes('node_modules'));
      });
  };
  const isListed = matchesAny(globs.filter((glob) => !glob.startsWith('!')));
  const isExcepted = matchesAny(globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
  return (file) => isListed(file) && !isExcepted(file);
}

const fileOf = (id: string): string => id.replace(/\?.*/, '');

/** Tells which of a bundler's modules are to be stripped. */
export function createFilter(options: StripChecksOptions): (id: string) => boolean {
  const globs: unknown[] = [options?.include].flat();
  if (!globs.length || globs.some((glob) => typeof glob !== 'string' || !glob)) {
    throw new TypeError("stripChecks needs the globs of the files to strip: stripChecks({ include: ['src/**'] }).");
  }
  const isIncluded = matcherOf(globs as string[]);
  // Storybook shows and runs the checks in a static build too. It sets this variable in its own process.
  return (id) => !process.env.STORYBOOK && isAbsolute(id) && isSourceFile(fileOf(id)) && isIncluded(fileOf(id));
}

/** The plugin, for Vite, Rollup and esbuild. */
export const createPlugin = (options: StripChecksOptions): UnpluginOptions => ({
  name: 'options-resolver-strip-checks',
  // Before TypeScript and JSX are compiled, so that errors name the author's own lines.
  enforce: 'pre',
  transformInclude: createFilter(options),
  transform: (code, id) => stripSource(code, fileOf(id)),
});
