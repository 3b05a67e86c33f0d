import { execFileSync } from 'node:child_process';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findFiles } from '../../src/cli/findFiles.js';
import { displayPath } from '../../src/terminal/displayPath.js';
import { createFolder } from '../support/command.js';

const sources = {
  '.gitignore': 'built\n*.gen.js\n',
  'src/a.js': '',
  'src/a.gen.js': '',
  'src/a.css': '',
  'src/a.d.ts': '',
  'src/[id]/b.tsx': '',
  'src/built/c.js': '',
  'src/node_modules/d/index.js': '',
};

function enter(files: Record<string, string>, below = '') {
  const folder = createFolder(files);
  const before = process.cwd();
  process.chdir(join(folder, below));
  onTestFinished(() => process.chdir(before));
  return folder;
}

const found = async (...paths: string[]) => (await findFiles(paths)).map(displayPath);

test.each(['.', 'src', './src/', 'src/**/*', '**/*.{js,tsx}'])('%s skips packages and ignored files', async (path) => {
  enter(sources);
  expect(await found(path)).toEqual(['src/[id]/b.tsx', 'src/a.js']);
});

test("a repository's .gitignore counts from a folder below it, and from outside", async () => {
  enter({ ...sources, '.git/HEAD': '', 'other/x.js': '' }, 'other');
  expect(await found('../src')).toEqual(['../src/[id]/b.tsx', '../src/a.js']);
  expect(await found('../src/*.js')).toEqual(['../src/a.js']);
});

test("a repository's own exclusions count", async () => {
  enter(sources);
  execFileSync('git', ['init', '--quiet']);
  writeFileSync('.git/info/exclude', '*.tsx\n');
  expect(await found('src')).toEqual(['src/a.js']);
});

test('a file that is named is taken, though git ignores it', async () => {
  enter(sources);
  expect(await found('src/a.gen.js')).toEqual(['src/a.gen.js']);
});

test("a folder's name is no glob", async () => {
  enter(sources);
  expect(await found('src/[id]')).toEqual(['src/[id]/b.tsx']);
});

test('a file comes once, by its real path', async () => {
  const folder = enter(sources);
  symlinkSync('src/a.js', 'link.js');
  expect(await found('link.js', 'src/a.js', join(folder, 'src/*.js'))).toEqual(['src/a.js']);
});

test.each(['missing', 'src/*.jsx', 'missing/*.js', 'src/a.css', 'src/built', ''])('"%s" is misuse', async (path) => {
  enter(sources);
  await expect(findFiles(['src', path])).rejects.toThrow(`"${path}" matches no JavaScript or TypeScript file.`);
});

test('a tracked file is found, though .gitignore names its folder', async () => {
  enter({ ...sources, 'src/built/untracked.js': '', 'src/deleted.js': '' });
  execFileSync('git', ['init', '--quiet']);
  execFileSync('git', ['add', '--force', 'src/built/c.js', 'src/deleted.js']);
  rmSync('src/deleted.js');
  expect(await found('src')).toEqual(['src/[id]/b.tsx', 'src/a.js', 'src/built/c.js']);
  expect(await found('**/c.js')).toEqual(['src/built/c.js']);
});

test('a repository inside another is searched by its own rules', async () => {
  enter({ 'a.js': '', 'inner/.gitignore': 'c.js', 'inner/b.js': '', 'inner/c.js': '' });
  for (const cwd of ['.', 'inner']) execFileSync('git', ['init', '--quiet'], { cwd });
  expect(await found('.')).toEqual(['a.js', 'inner/b.js']);
});

test.each(['!src/[id]', '!./src/[id]/', '!*.tsx', '!**/b.*', '!src/*/*.tsx', '!b.tsx'])(
  '%s leaves files out, wherever it stands',
  async (pattern) => {
    enter(sources);
    expect(await found('src', pattern)).toEqual(['src/a.js']);
    expect(await found(pattern, 'src/a.js', 'src/[id]/b.tsx')).toEqual(['src/a.js']);
  },
);

test.each(['!examples', '!**/examples/**', '!../old/examples'])(
  '%s counts outside the working folder',
  async (pattern) => {
    enter({ 'new/a.js': '', 'old/a.js': '', 'old/examples/b.js': '' }, 'new');
    expect(await found('../old', pattern)).toEqual(['../old/a.js']);
  },
);

test('leaving all out is misuse', async () => {
  enter(sources);
  await expect(findFiles(['src', '!src'])).rejects.toThrow('leave no file');
  await expect(findFiles(['!src'])).rejects.toThrow('Name at least one');
});
