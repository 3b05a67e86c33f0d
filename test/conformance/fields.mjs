// Runs a file of parsing cases against the built package: node test/conformance/fields.mjs <cases.json>
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import * as fields from 'react-options-resolver/fields/core';

const [path] = process.argv.slice(2);
if (!path) {
  console.error('Usage: node test/conformance/fields.mjs <cases.json>');
  process.exit(2);
}

/** Turns the placeholders of a case into texts, files, functions and fields. */
function revive(value, counter) {
  if (Array.isArray(value)) return value.map((item) => revive(item, counter));
  if (typeof value !== 'object' || value === null) return value;
  if ('$repeat' in value) return value.$repeat.repeat(value.times);
  if ('$file' in value) return new File([value.$file], 'upload.txt');
  if ('$property' in value) return (object) => object[value.$property];
  if ('$refuse' in value) return (given) => (given === value.$refuse ? 'Refused.' : undefined);
  if ('$field' in value) return fields[`${value.$field}Type`](revive(value.options, counter));
  if ('$loader' in value) {
    return () => {
      counter.loads++;
      return value.async ? Promise.resolve(value.$loader) : value.$loader;
    };
  }
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, revive(item, counter)]));
}

const checks = {
  value: (result, value) => assert.deepEqual(result, { ok: true, values: { f: value } }),
  absent: (result) => assert.deepEqual(result, { ok: true, values: {} }),
  error: (result, code) => assert.equal(result.errors?.f.code, code),
  message: (result, message) => assert.equal(result.errors?.f.message, message),
  submitted: (result, submitted) => assert.deepEqual(result.submitted, submitted),
  hides: (result, text) => assert.ok(!JSON.stringify(result).includes(text), `The result holds "${text}".`),
  loads: (_, loads, counter) => assert.equal(counter.loads, loads, `The loader ran ${counter.loads} times.`),
};

async function run({ type, options, entries, expect }) {
  const counter = { loads: 0 };
  const data = new FormData();
  for (const [name, value] of revive(entries, counter)) data.append(name, value);
  const define = () => fields.defineFields({ f: revive({ $field: type, options }, counter) });
  if (expect.throws) return assert.rejects(async () => define().parse(data), { name: expect.throws });

  const form = define();
  // A second parse must neither differ from the first nor reuse its loads.
  for (let round = 0; round < 2; round++) {
    const result = await form.parse(data);
    for (const [key, expected] of Object.entries(expect)) checks[key](result, expected, counter);
    counter.loads = 0;
  }
}

const { cases } = JSON.parse(readFileSync(path, 'utf8'));
let failed = 0;
for (const example of cases) {
  try {
    await run(example);
  } catch (error) {
    failed++;
    console.error(`FAIL ${example.id}\n${error.message}\n`);
  }
}
console.log(`${cases.length - failed} passed, ${failed} failed`);
if (failed > 0 || cases.length === 0) process.exitCode = 1;
