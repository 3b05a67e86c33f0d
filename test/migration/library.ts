import { cp, readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { install, packFolder } from '../support/pack.js';
import { createProject, root, type Project } from '../support/project.js';

/** React 18 stands beside 19, under other names. */
const reacts = ['react@19.3.1', 'react-dom@19.3.1', 'react18@npm:react@18.3.1', 'react-dom18@npm:react-dom@18.3.1'];

export interface Migrated {
  project: Project;
  /** What the command printed. */
  report: string;
  /** How many components had `propTypes`, by a count that does not use the command. */
  components: number;
  /** How many resolvers there are now, likewise. */
  resolvers: number;
}

interface Steps {
  /** Gives the folder of the sources, if that is not the `src` of an installed package. */
  unpack?: (project: Project) => Promise<string>;
  /** May change `original` before it is copied. */
  prepare?: (project: Project) => Promise<void>;
}

/** Installs a library with both of our packages, and copies its sources to `original` and `migrated`. */
export async function migrateLibrary(
  name: string,
  packages: string[],
  { unpack, prepare }: Steps = {},
): Promise<Migrated> {
  const installFlags = ['--legacy-peer-deps'];
  const project = await createProject({
    files: { 'package.json': JSON.stringify({ name: 'proof', private: true }) },
    fixture: join(import.meta.dirname, 'fixtures', name),
    packages: [...reacts, ...packages],
    installFlags,
  });
  try {
    const tools = await packFolder(join(root, 'packages/tools'), project.dir);
    await project.run('npm', [...install, ...installFlags, tools]);

    const [original, migrated] = [join(project.dir, 'original'), join(project.dir, 'migrated')];
    const sources = (await unpack?.(project)) ?? `node_modules/${name}/src`;
    await cp(join(project.dir, sources), original, { recursive: true });
    await prepare?.(project);
    await cp(original, migrated, { recursive: true });
    return {
      project,
      report: await runMigrate(project),
      components: await countIn(original, /^\w+\.propTypes = /gm),
      resolvers: await countIn(migrated, /^const \w+Options = (new OptionsResolver|fromPropTypes)\(/gm),
    };
  } catch (error) {
    await project.remove();
    throw error;
  }
}

/** Runs the installed command on `migrated`. Exit code 1 only says that it listed something. */
export async function runMigrate(project: Project): Promise<string> {
  return (await project.run('sh', ['-c', '"$0" migrate migrated || [ $? = 1 ]', project.bin('options-resolver')]))
    .stdout;
}

export async function scriptsIn(folder: string): Promise<string[]> {
  return (await readdir(folder, { recursive: true })).filter((file) => file.endsWith('.js'));
}

async function countIn(folder: string, pattern: RegExp): Promise<number> {
  const texts = await Promise.all((await scriptsIn(folder)).map((file) => readFile(join(folder, file), 'utf8')));
  return texts.join('\n').match(pattern)?.length ?? 0;
}
