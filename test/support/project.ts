import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, readFile, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { userEnvironment, type Environment } from './environment.js';

/** The checkout. */
export const root = join(import.meta.dirname, '..', '..');

export interface Output {
  stdout: string;
  stderr: string;
}

/** Runs a program to its end. If it fails, the error holds all that it printed. */
export function run(command: string, args: string[], cwd: string, env?: Environment): Promise<Output> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: userEnvironment(env), maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve({ stdout, stderr });
    });
  });
}

/** Contents by relative path. */
export type Files = Record<string, string>;

export interface ProjectOptions {
  /** A folder whose contents are copied in. */
  fixture?: string;
  /** Written after the fixture. A package.json among either is kept; the default has `"type": "module"`. */
  files?: Files;
  /** `'vite'` gets the version in the checkout's node_modules; `'next@16.5.0'` the one that it names. */
  packages?: string[];
  /** Where npm gets the library from. The default is a tarball of the dist that is already built. */
  library?: string;
  /** More flags for `npm install`. */
  installFlags?: string[];
}

export interface Project {
  dir: string;
  write(files: Files): Promise<void>;
  read(path: string): Promise<string>;
  /** The path of an installed package's program. */
  bin(name: string): string;
  run(command: string, args?: string[], env?: Environment): Promise<Output>;
  remove(): Promise<void>;
}

async function pack(destination: string): Promise<string> {
  if (!existsSync(join(root, 'dist'))) throw new Error('There is no dist to pack. Run `npm run build` first.');
  // Without --ignore-scripts, `prepare` would rebuild dist under the tests that read it.
  const { stdout } = await run('npm', ['pack', '--ignore-scripts', '--json', '--pack-destination', destination], root);
  return join(destination, JSON.parse(stdout)[0].filename);
}

async function withVersion(name: string): Promise<string> {
  if (name.includes('@', 1)) return name;
  const { version } = JSON.parse(await readFile(join(root, 'node_modules', name, 'package.json'), 'utf8'));
  return `${name}@${version}`;
}

/** Makes a user's project outside the checkout, with the library installed. Remove it in `afterAll`. */
export async function createProject(options: ProjectOptions = {}): Promise<Project> {
  const { fixture, files = {}, packages = [], library, installFlags = [] } = options;
  const dir = await realpath(await mkdtemp(join(tmpdir(), 'options-resolver-')));
  const project: Project = {
    dir,
    async write(files) {
      for (const [path, contents] of Object.entries(files)) {
        await mkdir(dirname(join(dir, path)), { recursive: true });
        await writeFile(join(dir, path), contents);
      }
    },
    read: (path) => readFile(join(dir, path), 'utf8'),
    bin: (name) => join(dir, 'node_modules', '.bin', name),
    run: (command, args = [], env) => run(command, args, dir, env),
    remove: () => rm(dir, { recursive: true, force: true, maxRetries: 3 }),
  };

  try {
    await project.write({ 'package.json': JSON.stringify({ name: 'app', private: true, type: 'module' }) });
    if (fixture) await cp(fixture, dir, { recursive: true });
    await project.write(files);
    const specs = [library ?? (await pack(dir)), ...(await Promise.all(packages.map(withVersion)))];
    await project.run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...installFlags, ...specs]);
  } catch (error) {
    await project.remove();
    throw error;
  }
  return project;
}
