import { statSync } from 'node:fs';
import { isAbsolute, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import picomatch from 'picomatch';
import { isSourceFile } from '../syntax/parse.js';
import type { Settings } from './job.js';
import type { Notice } from './notices.js';
import { transformModule, type Transformed } from './transform.js';

/** What the build plugin takes. It needs none of it. */
export interface PluginOptions {
  /**
   * Narrows the plugin to these files, folders or globs, from the working directory. One that starts with `!` excepts.
   * The default is all but `node_modules`.
   */
  include?: string | readonly string[];
  /** Lists each place that keeps the class or the checks in a production bundle, with the reason. */
  list?: boolean;
}

export const NAME = 'react-options-resolver';
export const LOADER = fileURLToPath(new URL('loader.js', import.meta.url));

const withSlashes = (path: string): string => path.replaceAll('\\', '/');

function matcherOf(pattern: string): (file: string) => boolean {
  const folder = process.cwd();
  const path = resolve(pattern);
  // A path is not read as a glob, for the sake of `app/[id]` and `app/(shop)`.
  const exists = !!statSync(path, { throwIfNoEntry: false });
  const matches = picomatch(pattern, { dot: true });
  return (file) => {
    const name = withSlashes(exists ? relative(path, file) : isAbsolute(pattern) ? file : relative(folder, file));
    const isInstalled = /(^|\/)node_modules\//.test(name) && !pattern.includes('node_modules');
    return !isInstalled && (exists ? !name.startsWith('..') && !isAbsolute(name) : matches(name));
  };
}

/** Tells which files the plugin rewrites. */
export function createFilter({ include }: PluginOptions = {}): (file: string) => boolean {
  const patterns = [include ?? []].flat();
  if ((include !== undefined && !patterns.length) || patterns.some((one) => typeof one !== 'string' || !one)) {
    throw new TypeError("The plugin's `include` takes folders or globs, such as ['src']. Leave it out for all files.");
  }
  const listed = patterns.filter((one) => !one.startsWith('!')).map(matcherOf);
  const excepted = patterns.filter((one) => one.startsWith('!')).map((one) => matcherOf(one.slice(1)));
  const isListed = (file: string): boolean =>
    listed.length ? listed.some((matches) => matches(file)) : !withSlashes(file).includes('/node_modules/');
  return (file) =>
    isAbsolute(file) && isSourceFile(file) && isListed(file) && !excepted.some((matches) => matches(file));
}

export function refuseStrayOptions(options: PluginOptions, advice: string): void {
  const stray = Object.keys(options).find((key) => key !== 'include' && key !== 'list');
  if (stray) throw new TypeError(`The plugin has no option \`${stray}\`. ${advice}`);
}

/** The plugin as each bundler's entry uses it. */
export interface Runner {
  isIncluded(file: string): boolean;
  /** Its `warnings` hold all that is to be shown. */
  run(code: string, file: string, settings?: Settings): Transformed | undefined;
  /** What to say at the end of a build, if `include` has matched nothing. */
  complaint(): string | undefined;
}

export function createRunner(options: PluginOptions = {}): Runner {
  refuseStrayOptions(options, "It takes `include`, where '!pattern' leaves files out, and `list`.");
  const filter = createFilter(options);
  let hasMatched = options.include === undefined;
  return {
    isIncluded: (file) => filter(file) && (hasMatched = true),
    run(code, file, settings) {
      // Storybook shows and runs the checks in a static build too. It sets this variable in its own process.
      const whole = settings?.whole || process.env.STORYBOOK === 'true';
      const result = transformModule(code, file, { ...settings, whole, isIncluded: filter });
      const listed: Notice[] = options.list && !whole ? (result?.kept ?? []) : [];
      return result && { ...result, warnings: [...result.warnings, ...listed] };
    },
    complaint: () =>
      hasMatched
        ? undefined
        : `\`include\` matches no file with a resolver: ${JSON.stringify(options.include)}, from ${process.cwd()}.`,
  };
}
