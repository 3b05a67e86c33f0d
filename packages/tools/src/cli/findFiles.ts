import { spawnSync } from 'node:child_process';
import { realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { convertPathToPattern, globby } from 'globby';
import picomatch from 'picomatch';
import { isSourceFile } from '../syntax/parse.js';
import { CommandError } from '../terminal/CommandError.js';

const NEVER_SEARCHED = ['**/node_modules/**', '**/.git/**'];

/**
 * Finds the source files that files, folders and globs name, as real absolute paths, sorted and each once.
 * Folders and globs skip `node_modules` and what git ignores. A path that matches nothing is misuse.
 */
export async function findFiles(paths: string[]): Promise<string[]> {
  if (paths.length === 0) throw new CommandError('Name at least one file, folder or glob.');
  const files = new Set<string>();
  for (const path of paths) {
    const matches = (await matchesOf(path)).filter(isSourceFile);
    if (matches.length === 0) throw new CommandError(`"${path}" matches no JavaScript or TypeScript file.`);
    for (const match of matches) files.add(realpathSync(match));
  }
  return [...files].sort();
}

async function matchesOf(path: string): Promise<string[]> {
  if (path === '') return [];
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return search(resolve(path), '**/*');
  if (stats) return [resolve(path)];

  const { base, glob, negated } = picomatch.scan(path, { unescape: true });
  const isFolder = statSync(resolve(base), { throwIfNoEntry: false })?.isDirectory();
  return glob && isFolder && !negated ? search(resolve(base), glob) : [];
}

async function search(folder: string, glob: string): Promise<string[]> {
  const steps = relative(process.cwd(), folder);
  const isInPackage = folder.split(sep).includes('node_modules');
  // Searching from the working folder lets its own .gitignore count, in a repository or not.
  const isBelow = steps !== '' && steps.split(sep)[0] !== '..' && !isAbsolute(steps) && !isInPackage;
  const files = await globby(isBelow ? `${convertPathToPattern(steps)}/${glob}` : glob, {
    cwd: isBelow ? process.cwd() : folder,
    absolute: true,
    dot: true,
    expandDirectories: false,
    followSymbolicLinks: false,
    gitignore: !isInPackage,

    ignore: NEVER_SEARCHED,
  });
  return isInPackage ? files : withoutExcluded(files, folder);
}

/** Git also has rules in `.git/info/exclude` and in the user's settings. With no git or no repository, all pass. */
function withoutExcluded(files: string[], folder: string): string[] {
  const args = ['check-ignore', '--no-index', '--stdin', '-z'];
  const { stdout } = spawnSync('git', args, {
    cwd: folder,
    input: files.join('\0'),
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const excluded = new Set(stdout?.split('\0'));
  return files.filter((file) => !excluded.has(file));
}
