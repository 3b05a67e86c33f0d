// Fails when one of our bundles is more than 5% above its size in sizes.json, or above its limit.
// `--update` records the sizes.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { printSizes, SIZE_LIMITS } from './bundles.mjs';

const ALLOWED_GROWTH = 1.05;

const { values } = parseArgs({ options: { update: { type: 'boolean' }, source: { type: 'boolean' } } });
const record = new URL('sizes.json', import.meta.url);
const sizes = await printSizes(values.source);

if (values.update) writeFileSync(record, `${JSON.stringify(sizes, null, 2)}\n`);

const recorded = JSON.parse(readFileSync(record, 'utf8'));
for (const [name, size] of Object.entries(sizes)) {
  if (size <= recorded[name] * ALLOWED_GROWTH) continue;
  const fault = name in recorded ? `more than 5% above the recorded ${recorded[name]}` : 'and has no recorded size';
  console.error(`"${name}" is ${size} bytes, ${fault}. If that is meant, run \`npm run size -- --update\`.`);
  process.exitCode = 1;
}

for (const [name, limit] of Object.entries(SIZE_LIMITS)) {
  if (sizes[name] <= limit) continue;
  console.error(`"${name}" is ${sizes[name]} bytes, over its limit of ${limit}.`);
  process.exitCode = 1;
}

// The names that the minifier picks differ by a few bytes. A component that stayed would add a hundred.
const ofUnused = sizes['plugin: 1 component of 50'] - sizes['plugin: that component alone'];
if (ofUnused > 20) {
  console.error(`49 unused components cost ${ofUnused} bytes.`);
  process.exitCode = 1;
}
