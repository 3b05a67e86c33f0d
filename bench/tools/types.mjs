// Times what reading props types adds to a build, on the exported `…Props` types of real libraries, and has the compiler
// judge the checks: no value that it accepts may be reported in React.
// Run it after `npm run build`: node bench/tools/types.mjs [a folder in which the libraries are installed]
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findFalseAlarms, propsTypesOf } from './types/judge.mjs';

const LIBRARIES = ['@mantine/core', '@mui/material', 'react-aria-components'];
const PEERS = ['@mantine/hooks', 'react', 'react-dom', '@types/react', '@types/react-dom'];
const ROUNDS = 3;

const root = join(import.meta.dirname, '../..');
const compilerOptions = { strict: true, module: 'preserve', jsx: 'react-jsx', skipLibCheck: true, types: [] };

/** A design system with one module for each of a library's types. */
function writeProject(folder, library) {
  mkdirSync(join(folder, 'src'), { recursive: true });
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['src'] }));
  const types = propsTypesOf(library, folder);
  for (const { name, text } of types) {
    const source = `import type { ${name} } from '${library}';
      import { OptionsResolver } from 'react-options-resolver';
      export const options${name} = new OptionsResolver<${text}>('${name}').allowRestProps();`;
    writeFileSync(join(folder, `src/${name}.ts`), source);
  }
  const index = types.map(({ name }) => `export { options${name} as ${name} } from './${name}';`);
  writeFileSync(
    join(folder, 'src/index.ts'),
    [`export { resolveProps } from 'react-options-resolver';`, ...index].join('\n'),
  );
  return types;
}

/** Each build has a process of its own, as a user's has. */
function timeBuild(folder, ...flags) {
  const script = join(import.meta.dirname, 'types/build.mjs');
  const runs = Array.from({ length: ROUNDS }, () =>
    JSON.parse(execFileSync(process.execPath, [script, ...flags], { cwd: folder })),
  );
  return runs.sort((a, b) => a.seconds - b.seconds)[ROUNDS >> 1];
}

async function measure(library, home) {
  const folder = mkdtempSync(join(home, 'project-'));
  try {
    const types = writeProject(folder, library);
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(root, join(folder, 'node_modules/react-options-resolver'));
    const [plain, typed] = [timeBuild(folder), timeBuild(folder, '--plugin')];
    const { tried, alarms, refused, caught } = findFalseAlarms(
      library,
      types,
      folder,
      await import(pathToFileURL(join(folder, 'out.mjs'))),
    );
    for (const alarm of alarms.slice(0, 20)) console.error(alarm);
    if (alarms.length) process.exitCode = 1;
    const { version } = JSON.parse(readFileSync(join(home, 'node_modules', library, 'package.json'), 'utf8'));
    const added = [
      (typed.seconds - plain.seconds).toFixed(1),
      typed.megabytes,
      Math.round((typed.bytes - plain.bytes) / 1000),
    ];
    return [
      `${library} ${version}`,
      types.length,
      plain.seconds.toFixed(1),
      ...added,
      tried,
      alarms.length,
      `${caught} of ${refused}`,
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const home = process.argv[2] ? resolve(process.argv[2]) : mkdtempSync(join(tmpdir(), 'options-resolver-'));
try {
  if (!process.argv[2])
    execFileSync('npm', ['install', '--prefix', home, '--no-audit', '--no-fund', ...LIBRARIES, ...PEERS]);
  console.log(
    `${cpus()[0].model}, ${availableParallelism()} cores, load ${loadavg()[0].toFixed(1)}, Node ${process.versions.node}\n`,
  );
  console.log(
    '| library | types | esbuild, s | the plugin adds, s | peak, MB | shapes, kB | right values | reported | wrong values caught |',
  );
  console.log(`|${' --- |'.repeat(9)}`);
  for (const library of LIBRARIES) console.log(`| ${(await measure(library, home)).join(' | ')} |`);
} finally {
  if (!process.argv[2]) rmSync(home, { recursive: true, force: true });
}
