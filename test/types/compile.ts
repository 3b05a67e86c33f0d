import { createProject, type Project } from '../support/project.js';

/** The oldest compiler that is supported, and the newest. */
export const compilers = ['5.9', '7'];

/** A user's project, with the library and both compilers. */
export function createTypedProject(packages: string[] = []): Promise<Project> {
  return createProject({
    fixture: `${import.meta.dirname}/fixtures`,
    packages: [...compilers.map((version) => `typescript-${version}@npm:typescript@${version}`), ...packages],
  });
}

const strict = {
  strict: true,
  target: 'ES2022',
  module: 'NodeNext',
  jsx: 'react-jsx',
  types: [],
  skipLibCheck: false,
  skipDefaultLibCheck: true,
};

/** Compiles some files and returns what the compiler printed. If it finds errors, it throws them. */
export async function compile(project: Project, version: string, include: string[], options: object = {}) {
  const compilerOptions = { ...strict, noEmit: !('outDir' in options), ...options };
  await project.write({ 'tsconfig.json': JSON.stringify({ compilerOptions, include }) });
  const { stdout } = await project.run(process.execPath, [`node_modules/typescript-${version}/bin/tsc`]);
  return stdout;
}
