import { execFileSync } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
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
