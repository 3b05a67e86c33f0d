import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';

/** What the migration needs to know of the package that holds a file. */
export interface Package {
  name: string;
  version: string;
  hasServerComponents: boolean;
}

const NEEDS_SERVER = /^(react-server-dom-|waku$|rwsdk$|server-only$|@vitejs\/plugin-rsc$|@parcel\/rsc$)/;

/** Reads the nearest package.json. With none, the package is the working folder. */
export function packageOf(file: string): Package {
  let folder = dirname(resolve(file));
  while (!existsSync(join(folder, 'package.json'))) {
    if (folder === dirname(folder)) return toPackage(process.cwd(), {});
    folder = dirname(folder);
  }
  return toPackage(folder, createRequire(import.meta.url)(join(folder, 'package.json')));
}

function toPackage(folder: string, manifest: Record<string, unknown>): Package {
  const { name = basename(folder), version = '0.0.0', dependencies, devDependencies, peerDependencies } = manifest;
  const needed = [dependencies, devDependencies, peerDependencies].flatMap((each) => Object.keys(each ?? {}));
  const hasAppRouter = needed.includes('next') && ['app', 'src/app'].some((each) => existsSync(join(folder, each)));
  return {
    name: String(name),
    version: String(version),
    hasServerComponents: hasAppRouter || needed.some((each) => NEEDS_SERVER.test(each)),
  };
}
