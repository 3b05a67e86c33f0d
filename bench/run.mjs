// Prints the benchmarks as Markdown. `--help` lists the sections and options.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { printSizes } from './bundles.mjs';
import { chromiumHost } from './harness/chromium-host.mjs';
import { printMachine } from './harness/machine.mjs';
import { measure } from './harness/measure.mjs';
import { nodeHost } from './harness/node-host.mjs';
import { readOptions } from './options.mjs';
import { suites } from './suites.mjs';
import { printTargets } from './targets.mjs';

const { sections, profile, ...options } = readOptions();
const dir = profile ?? mkdtempSync(join(tmpdir(), 'options-bench-'));
if (profile) mkdirSync(dir, { recursive: true });
else process.on('exit', () => rmSync(dir, { recursive: true, force: true }));
// Without a listener, Ctrl+C would skip the one above.
process.on('SIGINT', () => process.exit(130));

const results = {};
let chromium;

for (const suite of suites.filter(({ id, section }) => sections.includes(section) || sections.includes(id))) {
  const host = suite.chromium ? await chromiumHost() : nodeHost(profile);
  chromium ??= host.version;
  try {
    const result = await measure(suite, host, { ...options, dir });
    suite.report(suite, result);
    results[suite.id] = result.samples;
  } finally {
    await host.close();
  }
}

if (sections.includes('size')) await printSizes(options.source);

printTargets(results);
printMachine({ ...options, chromium });
