// Installs what is missing or out of date, so that each npm script works on a fresh clone. `--build` also builds.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');

/** Feeds a file, or the names and contents of all that a folder holds, to a hash. */
function digest(hash, path) {
  if (!existsSync(path)) return;
  if (statSync(path).isFile()) hash.update(readFileSync(path));
  else for (const name of readdirSync(path).sort()) digest(hash.update(`\0${name}\0`), join(path, name));
}

function fingerprint(folder, paths) {
  const hash = createHash('sha256');
  for (const path of paths) digest(hash, join(folder, path));
  return hash.digest('hex');
}

/** Runs a command in `folder`, unless its inputs and its outputs are those of its last run. Returns whether it ran. */
function runIfChanged(command, folder, { inputs, outputs, stamp }) {
  const stampFile = join(folder, 'node_modules', stamp);
  // Taken first: a file that is saved while the command runs must count as changed.
  const before = fingerprint(folder, inputs);
  const state = () => (outputs ? before + fingerprint(folder, outputs) : before);
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === state()) return false;
  execSync(command, { cwd: folder, stdio: 'inherit' });
  writeFileSync(stampFile, state());
  return true;
}

const install = { inputs: ['package-lock.json'], stamp: '.installed-lock' };
const build = {
  inputs: [
    'src',
    'package.json',
    'package-lock.json',
    'tsconfig.json',
    'tsup.config.ts',
    'packages/tools/src',
    'packages/tools/tsup.config.ts',
  ],
  outputs: ['dist', 'packages/tools/dist'],
  stamp: '.built',
};

for (const folder of [root, join(root, 'test', 'react18')]) {
  runIfChanged('npm ci --include=dev --ignore-scripts', folder, install);
}

if (process.argv.includes('--build') && runIfChanged('npm run --silent build', root, build)) {
  // Storybook would otherwise serve the previous build.
  rmSync(join(root, 'node_modules', '.cache', 'storybook'), { recursive: true, force: true });
}
