// Design systems have published files like the kept ones. Never write one again: add the next version beside it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readManifest } from '../../src/manifest/readManifest.js';
import { manifestOf } from '../support/describe.js';
import { control, menu, values } from './kept/version-1.js';

const file = join(import.meta.dirname, 'kept/version-1.json');

it('writes format version 1 byte for byte as it was kept', () => {
  expect(`${manifestOf(control, menu, values)}\n`).toBe(readFileSync(file, 'utf8'));
});

it('reads format version 1', () => {
  expect(readManifest(file, 'version-1.json')).toEqual(JSON.parse(manifestOf(control, menu, values)));
});
