import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import type { Rule } from 'eslint';
import type { Manifest } from '../manifest/format.js';
import { ManifestError, readManifest } from '../manifest/readManifest.js';

export interface FoundManifest {
  file: string;
  content: Manifest | ManifestError;
}

interface Settings {
  'options-resolver'?: { manifests?: Record<string, unknown> };
}

/** An editor keeps ESLint running through an upgrade, so a file is read again when it has changed. */
const cache = new Map<string, { stamp: string; found: FoundManifest }>();

function statOf(path: string): { mtimeMs: number; size: number; ino: number } | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function read(file: string, cwd: string): FoundManifest {
  const stats = statOf(file);
  const stamp = [stats?.mtimeMs, stats?.size, stats?.ino, cwd].join();
  if (cache.get(file)?.stamp !== stamp) {
    let content: FoundManifest['content'];
    try {
      content = readManifest(file, relative(cwd, file));
    } catch (error) {
      if (!(error instanceof ManifestError)) throw error;
      content = error;
    }
    cache.set(file, { stamp, found: { file, content } });
  }
  return cache.get(file)!.found;
}

/** Node's own lookup would obey the package's `exports`, which seldom list the manifest. */
function packageFolder(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name);
  if (statOf(folder)) return folder;
  return dirname(from) === from ? undefined : packageFolder(name, dirname(from));
}

const namedIn = (settings: Settings): Record<string, unknown> => settings['options-resolver']?.manifests ?? {};

/** The manifest of the package that an import names, if it has one. */
export function findManifest(
  specifier: string,
  { settings, cwd, filename }: Rule.RuleContext,
): FoundManifest | undefined {
  const named = Object.entries(namedIn(settings))
    .filter(([name]) => specifier === name || specifier.startsWith(`${name}/`))
    .sort(([a], [b]) => b.length - a.length)[0];
  if (named) {
    const [name, file] = named;
    if (typeof file === 'string') return read(resolve(cwd, file), cwd);
    return {
      file: name,
      content: new ManifestError(`settings['options-resolver'].manifests['${name}'] must be a path.`),
    };
  }

  const name = /^(@[^/]+\/)?[^./][^/]*/.exec(specifier)?.[0];
  const folder = name && packageFolder(name, dirname(resolve(cwd, filename)));
  if (!folder || !statOf(join(folder, 'options.json'))) return undefined;
  const found = read(join(folder, 'options.json'), cwd);
  // Any package may have a file of that name for its own ends.
  return found.content instanceof ManifestError && found.content.isForeign ? undefined : found;
}

function dependenciesOf(folder: string): string[] {
  const file = join(folder, 'package.json');
  if (!statOf(file)) return dirname(folder) === folder ? [] : dependenciesOf(dirname(folder));
  const { dependencies, devDependencies, peerDependencies } = createRequire(file)(file) as Record<string, object>;
  return Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies });
}

/** The packages whose components a theme may name: those that its file imports, and else those of the whole app. */
export function packagesAround({ sourceCode, settings, cwd, filename }: Rule.RuleContext): string[][] {
  return [
    sourceCode.ast.body.flatMap((node) => (node.type === 'ImportDeclaration' ? [String(node.source.value)] : [])),
    [...Object.keys(namedIn(settings)), ...dependenciesOf(dirname(resolve(cwd, filename)))],
  ];
}
