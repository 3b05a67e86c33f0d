import { join } from 'node:path';
import { run } from './project.js';

/** Packs a folder that is already built, and returns the path of the tarball. */
export async function packFolder(folder: string, destination: string): Promise<string> {
  const flags = ['--ignore-scripts', '--json', '--pack-destination', destination];
  const { stdout } = await run('npm', ['pack', ...flags], folder);
  return join(destination, JSON.parse(stdout)[0].filename);
}

/** The flags of a quiet `npm install` that uses the cache. */
export const install = ['install', '--prefer-offline', '--no-audit', '--no-fund'];
