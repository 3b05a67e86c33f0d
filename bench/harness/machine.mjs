import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { benchDir } from './bundle.mjs';

const packages = [
  'react',
  'valibot',
  'zod',
  'arktype',
  'prop-types',
  '@mui/system',
  '@mui/utils',
  'happy-dom',
  'esbuild',
];

function withVersion(name) {
  const { version } = JSON.parse(readFileSync(join(benchDir, '..', 'node_modules', name, 'package.json'), 'utf8'));
  return `${name} ${version}`;
}

/**
 * @param {{ rounds: number, source?: boolean, chromium?: string }} run
 * @returns {void}
 */
export function printMachine({ rounds, source, chromium }) {
  const facts = [
    `${cpus()[0].model}, ${availableParallelism()} cores, ${process.platform} ${process.arch}, load ${loadavg()[0].toFixed(1)}`,
    `Node ${process.versions.node}${chromium ? `, Chromium ${chromium}` : ''}`,
    packages.map(withVersion).join(', '),
    `${rounds} rounds, on ${source ? 'src' : 'dist'}`,
  ];
  console.log(`### Machine\n\n${facts.map((fact) => `- ${fact}`).join('\n')}\n`);
}
