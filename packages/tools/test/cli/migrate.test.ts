import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync, statSync, watch } from 'node:fs';
import { join } from 'node:path';
import { bin, createFolder, runCommand } from '../support/command.js';

const tag = "export function Tag({ tone }) {\n  return tone;\n}\n\nTag.defaultProps = { tone: 'calm' };\n";
const install = 'The new code needs the library: npm install react-options-resolver\n';
const read = (cwd: string, file: string) => readFileSync(join(cwd, file), 'utf8');

test('it converts in place, and ends with the counts and what to install', async () => {
  const cwd = createFolder({ 'src/Tag.js': tag, 'src/other.js': 'export default 1;\n' });
  chmodSync(join(cwd, 'src/Tag.js'), 0o750);
  const untouched = statSync(join(cwd, 'src/other.js')).mtimeMs;

  const stdout = `Converted 1 component in 1 file.\n${install}`;
  expect(await runCommand(['migrate', 'src'], { cwd })).toEqual({ code: 0, stdout, stderr: '' });
  expect(read(cwd, 'src/Tag.js')).toContain('useResolvedProps(tagOptions, props)');
  expect(statSync(join(cwd, 'src/Tag.js')).mode & 0o777).toBe(0o750);
  expect(statSync(join(cwd, 'src/other.js')).mtimeMs).toBe(untouched);
  expect((await runCommand(['migrate', 'src'], { cwd })).stdout).toBe('Converted 0 components in 0 files.\n');
});

test('what it lists makes it exit 1', async () => {
  const cwd = createFolder({ 'Tag.js': tag, 'broken.js': ')', 'Hoc.js': 'const Hoc = hoc();\nHoc.propTypes = {};' });
  expect(await runCommand(['migrate', '.'], { cwd })).toEqual({
    code: 1,
    stdout: [
      'Hoc.js:2: Hoc is left as it is: it is the result of hoc(…).',
      'broken.js:1: This file does not parse: Unexpected token.',
      '',
      'Converted 1 component in 1 file. Left 1 component unchanged. Listed 1 other place to look at.',
      install,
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

test('bytes that are no UTF-8 stay', async () => {
  const comment = Buffer.from('// café\n', 'latin1');
  const cwd = createFolder({ 'Tag.js': Buffer.concat([Buffer.from(tag), comment]) });
  expect((await runCommand(['migrate', 'Tag.js'], { cwd })).stdout).toContain('Converted 1');
  expect(readFileSync(join(cwd, 'Tag.js')).subarray(-comment.length)).toEqual(comment);
});

test('it runs none of the code', async () => {
  const cwd = createFolder({ 'Tag.js': `${tag}require('node:fs').writeFileSync('ran', '');\n` });
  expect((await runCommand(['migrate', '.'], { cwd })).code).toBe(0);
  expect(readdirSync(cwd)).toEqual(['Tag.js']);
});

test('an interrupted run leaves each file whole, and the next one finishes', async () => {
  const files = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`Tag${index}.js`, tag]));
  const cwd = createFolder(files);
  const child = spawn(process.execPath, [bin, 'migrate', '.'], { cwd });
  const watcher = watch(cwd, (_, file) => file! in files && child.kill('SIGINT'));
  await once(child, 'close');
  watcher.close();

  const interrupted = Object.keys(files).map((file) => read(cwd, file));
  await runCommand(['migrate', '.'], { cwd });
  const finished = new Set(Object.keys(files).map((file) => read(cwd, file)));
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
