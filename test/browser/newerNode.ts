import { delimiter, dirname, join } from 'node:path';
import type { Environment } from '../support/environment.js';
import { run } from '../support/project.js';

const MAJOR = 24;

/** An environment whose `node` and `npm` can run Storybook 11. If it must install them, they go into `folder`. */
export async function withNewerNode(folder: string): Promise<Environment> {
  const node =
    process.env.STORYBOOK_NODE ?? (parseInt(process.versions.node) >= MAJOR ? process.execPath : await install(folder));
  const { stdout } = await run(node, ['--version'], folder);
  if (parseInt(stdout.slice(1)) < MAJOR) throw new Error(`${node} is Node.js ${stdout.trim()}, not ${MAJOR} or later.`);
  return { PATH: [dirname(node), process.env.PATH].join(delimiter) };
}

async function install(folder: string): Promise<string> {
  const prefix = join(folder, 'node');
  try {
    await run('micromamba', ['create', '-y', '-q', '-p', prefix, '-c', 'conda-forge', `nodejs=${MAJOR}`], folder);
  } catch (cause) {
    const remedy = `Set STORYBOOK_NODE to the path of a Node.js ${MAJOR} or later, or install micromamba.`;
    throw new Error(`Storybook 11 needs a newer Node.js, and micromamba could not install one. ${remedy}`, { cause });
  }
  return join(prefix, 'bin', 'node');
}
