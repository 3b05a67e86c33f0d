// Installs what is missing or out of date, so that each npm script works on a fresh clone. `--build` also builds.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');

function install(folder) {
  const stamp = join(folder, 'node_modules', '.installed-lock');
  const hash = createHash('sha256')
    .update(readFileSync(join(folder, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  execSync('npm ci --include=dev --ignore-scripts', { cwd: folder, stdio: 'inherit' });
  writeFileSync(stamp, hash);
}

install(root);
install(join(root, 'test', 'react18'));

if (process.argv.includes('--build')) {
  execSync('npm run --silent build', { cwd: root, stdio: 'inherit' });
  // Storybook would otherwise serve the previous build.
  rmSync(join(root, 'node_modules', '.cache', 'storybook'), { recursive: true, force: true });
}
