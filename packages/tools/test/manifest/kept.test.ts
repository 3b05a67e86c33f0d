// Design systems have published files like the kept ones. Never write one again: add the next version beside it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readManifest } from '../../src/manifest/readManifest.js';
import { manifestOf } from '../support/describe.js';
import { control, menu, values } from './kept/version-1.js';
import { action, chart } from './kept/version-2.js';

const kept = (version) => join(import.meta.dirname, `kept/version-${version}.json`);

it('writes format version 2 byte for byte as it was kept', () => {
  expect(`${manifestOf(action, chart)}\n`).toBe(readFileSync(kept(2), 'utf8'));
});

it.each([1, 2])('reads format version %i, whole', (version) => {
  expect(readManifest(kept(version), 'kept')).toEqual(JSON.parse(readFileSync(kept(version), 'utf8')));
});

it('writes all that version 1 held as that did', () => {
  const { components } = JSON.parse(manifestOf(control, menu, values), (key, value) =>
    key === 'restProps' ? undefined : value,
  );
  expect(components).toEqual(readManifest(kept(1), 'kept').components);
});
