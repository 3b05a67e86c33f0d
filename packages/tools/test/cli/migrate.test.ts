import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync, watch } from 'node:fs';
import { join } from 'node:path';
import { check } from 'prettier';
import { bin, createFolder, runCommand } from '../support/command.js';

const tag = "export function Tag({ tone }) {\n  return tone;\n}\n\nTag.defaultProps = { tone: 'calm' };\n";
const counts = (stdout: string) => stdout.split('\nNext:')[0];
const read = (cwd: string, file: string) => readFileSync(join(cwd, file), 'utf8');

test('it converts in place, and ends with the counts and the next steps', async () => {
  const cwd = createFolder({ 'src/Tag.js': tag, 'src/other.js': 'export default 1;\n' });
  chmodSync(join(cwd, 'src/Tag.js'), 0o750);
  const untouched = statSync(join(cwd, 'src/other.js')).mtimeMs;

  const { code, stdout, stderr } = await runCommand(['migrate', 'src'], { cwd });
  expect([code, counts(stdout), stderr]).toEqual([0, 'Converted 1 component in 1 file.\n', '']);
  expect(stdout).toMatch(/npm install react-options-resolver\n.*plugin[^]*react-options-resolver-tools\/vite/);
  expect(read(cwd, 'src/Tag.js')).toContain('useResolvedProps(tagOptions, props)');
  expect(statSync(join(cwd, 'src/Tag.js')).mode & 0o777).toBe(0o750);
  expect(statSync(join(cwd, 'src/other.js')).mtimeMs).toBe(untouched);
  expect((await runCommand(['migrate', 'src'], { cwd })).stdout).toBe('Converted 0 components in 0 files.\n');
});

test('what it lists makes it exit 1', async () => {
  const cwd = createFolder({ 'Tag.js': tag, 'broken.js': ')', 'Hoc.js': 'const Hoc = hoc();\nHoc.propTypes = {};' });
  const outcome = await runCommand(['migrate', '.'], { cwd });
  expect({ ...outcome, stdout: counts(outcome.stdout) }).toEqual({
    code: 1,
    stdout: [
      'Hoc.js:2: Hoc is left as it is: it is the result of hoc(…).',
      'broken.js:1: This file does not parse: Unexpected token.',
      '',
      'Converted 1 component in 1 file. Left 1 component unchanged. Listed 1 other place to look at.',
      '',
    ].join('\n'),
    stderr: '',
  });
});

test('--dry-run writes nothing, and prints a diff that git can apply', async () => {
  const files = { 'src/Tag.js': tag, 'src/Windows.js': tag.replaceAll('\n', '\r\n') };
  const [dry, real] = [createFolder(files), createFolder(files)];
  const { code, stdout } = await runCommand(['migrate', '--dry-run', 'src'], { cwd: dry });
  expect([code, read(dry, 'src/Tag.js')]).toEqual([0, tag]);
  expect(stdout).toContain('Would convert 2 components in 2 files.');

  execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd: dry, input: stdout });
  await runCommand(['migrate', 'src'], { cwd: real });
  for (const file of Object.keys(files)) expect(read(dry, file)).toBe(read(real, file));
});

test('a file that is not UTF-8 is listed and left, and what it reads stays', async () => {
  const shiftJis = Buffer.from([0x2f, 0x2f, 0x93, 0xfa, 0x96, 0x7b, 0x0a]);
  const bytes = Buffer.concat([shiftJis, Buffer.from(`${tag}import { Tag as T } from './Tag'; T.defaultProps;`)]);
  const cwd = createFolder({ 'Old.js': bytes, 'Tag.js': tag });
  const { code, stdout } = await runCommand(['migrate', '.'], { cwd });
  expect([code, stdout.split('\n')[0]]).toEqual([1, 'Old.js:1: This file is left as it is: it is not UTF-8.']);
  expect(readFileSync(join(cwd, 'Old.js'))).toEqual(bytes);
  expect(read(cwd, 'Tag.js')).toContain('setDefaults(Tag.defaultProps)');
});

test('a dry run lists the lines that the files still have', async () => {
  const cwd = createFolder({ 'Tag.js': `${tag}const Hoc = hoc();\nHoc.propTypes = {};` });
  expect((await runCommand(['migrate', '.', '--dry-run'], { cwd })).stdout).toContain('Tag.js:7: Hoc is left');
});

test.each([
  [{ dependencies: { next: '16' } }, 'app/globals.css', [], 'resolveProps'],
  [{ dependencies: { next: '16' } }, 'pages/globals.css', [], 'useResolvedProps'],
  [{ devDependencies: { '@vitejs/plugin-rsc': '1' } }, 'a.css', [], 'resolveProps'],
  [{}, 'a.css', ['--server'], 'resolveProps'],
])('with %j, %s and %j, a plain function gets %s', async (manifest, file, flags, call) => {
  const cwd = createFolder({ 'package.json': JSON.stringify(manifest), [file]: '', 'ui/Tag.js': tag });
  const { stdout } = await runCommand(['migrate', 'ui', ...flags], { cwd });
  expect(read(cwd, 'ui/Tag.js')).toContain(`= ${call}(`);
  expect(stdout.includes('may render on the server')).toBe(call === 'resolveProps');
});

test("the project's Prettier formats the files that it accepted before", async () => {
  const options = { printWidth: 46, singleQuote: true };
  const sloppy = `${tag}export const   a=1\n`;
  const files = { 'Tag.js': tag, 'Sloppy.js': sloppy, 'Ignored.js': tag, '.prettierignore': 'Ignored.js' };
  const cwd = createFolder({ ...files, '.prettierrc': JSON.stringify(options) });
  symlinkSync(join(import.meta.dirname, '../../../../node_modules'), join(cwd, 'node_modules'));
  await runCommand(['migrate', '.'], { cwd });

  const isFormatted = (file: string) => check(read(cwd, file), { ...options, parser: 'babel' });
  expect([await isFormatted('Tag.js'), await isFormatted('Ignored.js')]).toEqual([true, false]);
  expect(read(cwd, 'Sloppy.js')).toMatch(/useResolvedProps[^]*export const {3}a=1/);
});

test('it runs none of the code', async () => {
  const cwd = createFolder({ 'Tag.js': `${tag}require('node:fs').writeFileSync('ran', '');\n` });
  expect((await runCommand(['migrate', '.'], { cwd })).code).toBe(0);
  expect(readdirSync(cwd)).toEqual(['Tag.js']);
});

test('an interrupted run leaves each file whole, and the next one finishes', async () => {
  const names = Array.from({ length: 200 }, (_, index) => `Tag${index}`);
  const files = Object.fromEntries(names.map((name) => [`${name}.js`, tag.replaceAll('Tag', name)]));
  const readAll = () => Object.keys(files).map((file) => read(cwd, file).replace(/(?<=tag)\d+/gi, ''));
  const cwd = createFolder(files);
  const child = spawn(process.execPath, [bin, 'migrate', '.'], { cwd });
  const watcher = watch(cwd, (_, file) => file! in files && child.kill('SIGINT'));
  await once(child, 'close');
  watcher.close();

  const interrupted = readAll();
  await runCommand(['migrate', '.'], { cwd });
  const finished = new Set(readAll());
  expect(finished.size).toBe(1);
  expect(interrupted.filter((text) => text !== tag && !finished.has(text))).toEqual([]);
  expect(readdirSync(cwd).filter((file) => !(file in files))).toEqual([]);
});

test.each([
  [[], 'Name at least one file, folder or glob.'],
  [['Tag.js', 'missing'], '"missing" matches no JavaScript or TypeScript file.'],
  [['Tag.js', '--dryrun'], 'There is no flag --dryrun. See "options-resolver migrate --help".'],
  [['Tag.js', '--dry-run=no'], '--dry-run takes no value. See "options-resolver migrate --help".'],
])('%j is misuse, and changes nothing', async (args, message) => {
  const cwd = createFolder({ 'Tag.js': tag });
  expect(await runCommand(['migrate', ...args], { cwd })).toEqual({
    code: 2,
    stdout: '',
    stderr: `Error: ${message}\n`,
  });
  expect(read(cwd, 'Tag.js')).toBe(tag);
});

test('--help has an example', async () => {
  const { code, stdout } = await runCommand(['migrate', '--help']);
  expect([code, stdout]).toEqual([0, expect.stringContaining('Example:\n  options-resolver migrate src')]);
});
