import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, posix, relative, resolve, sep } from 'node:path';
import { convertPathToPattern, globby } from 'globby';
import picomatch from 'picomatch';
import { isSourceFile } from '../syntax/parse.js';
import { CommandError } from '../terminal/CommandError.js';
import { displayPath } from '../terminal/displayPath.js';

const NEVER_SEARCHED = ['**/node_modules/**', '**/.git/**'];

/**
 * Finds the source files that files, folders and globs name, as real absolute paths, sorted and each once. One that
 * starts with `!` leaves files out. Folders and globs skip `node_modules` and what git ignores. A path that matches
 * nothing is misuse.
 */
export async function findFiles(paths: string[]): Promise<string[]> {
  const wanted = paths.filter((path) => !path.startsWith('!'));
  if (wanted.length === 0) throw new CommandError('Name at least one file, folder or glob.');
  const exclusions = paths.filter((path) => path.startsWith('!')).map((path) => matcherOf(path.slice(1)));
  const files = new Set<string>();
  for (const path of wanted) {
    const matches = (await matchesOf(path)).filter(isSourceFile);
    if (matches.length === 0) throw new CommandError(`"${path}" matches no JavaScript or TypeScript file.`);
    for (const match of matches) if (!exclusions.some((matcher) => matcher(match))) files.add(realpathSync(match));
  }
  if (files.size === 0) throw new CommandError('The patterns that start with "!" leave no file.');
  return [...files].sort();
}

/** As in `.gitignore`, a folder stands for all in it, and a pattern with no slash counts at any depth. */
function matcherOf(pattern: string): (file: string) => boolean {
  if (pattern === '') throw new CommandError('"!" needs a pattern after it.');
  const bare = pattern.replace(/\/$/, '');
  const isAnywhere = !bare.includes('/') || bare.startsWith('**/');
  const fromHere = displayPath(resolve(bare)) || '**';
  const glob = isAnywhere ? `**/${bare}` : existsSync(bare) ? convertPathToPattern(fromHere) : fromHere;
  const matches = picomatch([glob, `${glob}/**`], { dot: true });
  // `**` does not match `..`.
  return (file) => matches(isAnywhere ? displayPath(file).replace(/^(\.\.\/)+/, '') : displayPath(file));
}

async function matchesOf(path: string): Promise<string[]> {
  if (path === '') return [];
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return search(resolve(path), '**/*');
  if (stats) return [resolve(path)];

  const { base, glob } = picomatch.scan(path, { unescape: true });
  const isFolder = statSync(resolve(base), { throwIfNoEntry: false })?.isDirectory();
  return glob && isFolder ? search(resolve(base), glob) : [];
}

async function search(folder: string, glob: string): Promise<string[]> {
  const options = { cwd: folder, absolute: true, dot: true, expandDirectories: false, followSymbolicLinks: false };
  if (folder.split(sep).includes('node_modules')) return globby(glob, { ...options, ignore: NEVER_SEARCHED });

  const known = knownToGit(folder);
  if (known) {
    const matches = picomatch(glob, { dot: true, ignore: NEVER_SEARCHED });
    return known.filter((file) => matches(file)).map((file) => resolve(folder, file));
  }

  // With no repository, searching from the working folder lets its .gitignore count.
  const steps = relative(process.cwd(), folder);
  const isBelow = steps !== '' && steps.split(sep)[0] !== '..' && !isAbsolute(steps);
  return globby(isBelow ? `${convertPathToPattern(steps)}/${glob}` : glob, {
    ...options,
    cwd: isBelow ? process.cwd() : folder,
    gitignore: true,
    ignore: NEVER_SEARCHED,
  });
}

/** The files below a folder that are tracked, whatever `.gitignore` says, or are new and not ignored. */
function knownToGit(folder: string): string[] | undefined {
  const args = ['ls-files', '--cached', '--others', '--exclude-standard', '-z'];
  const { status, stdout } = spawnSync('git', args, { cwd: folder, encoding: 'utf8', maxBuffer: Infinity });
  if (status !== 0) return undefined;
  return stdout.split('\0').flatMap((path) => {
    const stats = path ? statSync(resolve(folder, path), { throwIfNoEntry: false }) : undefined;
    if (!stats?.isDirectory()) return stats ? [path] : [];
    // A submodule, or another repository inside this one.
    const inner = existsSync(resolve(folder, path, '.git')) ? knownToGit(resolve(folder, path)) : [];
    return (inner ?? []).map((file) => posix.join(path, file));
  });
}
