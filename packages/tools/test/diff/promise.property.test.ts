import fc from 'fast-check';
import { createElement, Fragment, memo } from 'react';
import { expect, it } from 'vitest';
import { seeded } from '../../../../test/core/support/seeded.js';
import {
  build,
  declaration,
  inputFor,
  jsonValues,
  randomFrom,
  takes,
} from '../../../../test/json-schema/support/randomDeclaration.js';
import { diffManifests } from '../../src/diff/diffManifests.js';
import { manifestOf } from '../support/describe.js';

const others = [NaN, 1n, Symbol(), Fragment, () => 1, new Date(0), new Set(), createElement('b'), memo(() => null)];
const anyValues = [...jsonValues, ...others, [undefined], [() => 1], ['s', 1], Object.create(null)];

/** A next release: the old declaration, with a few parts taken from another, and now and then a rename. */
function edit(levels, donor, random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const next = levels.map((level) => ({ ...level, options: { ...level.options } }));
  for (let edits = pick([1, 1, 2, 3]); edits > 0; edits--) {
    const [level, source] = [next[pick([0, 0, 1, 2, 3])], pick(donor)];
    const [name, other] = [pick(['a', 'b', 'c']), pick(['a', 'b', 'c'])];
    const copy = (from, to, field) => (field in from ? (to[field] = from[field]) : delete to[field]);
    const kind = pick(['level', 'level', 'option', 'field', 'field', 'field', 'rename']);
    if (kind === 'level') copy(source, level, pick(['aliases', 'prototype', 'extras', 'ignoreUndefined', 'removed']));
    else if (kind === 'option' || !level.options[name]) copy(source.options, level.options, name);
    else if (kind === 'field') {
      level.options[name] = { ...level.options[name] };
      copy(source.options.a, level.options[name], pick(['required', 'default', 'types', 'types', 'values', 'group']));
    } else if (name !== other) {
      level.options[other] ??= level.options[name];
      delete level.options[name];
      const moved = (level.aliases ?? []).map((alias) => (alias.of === name ? { ...alias, of: other } : alias));
      level.aliases = pick([
        [{ name, of: other }, ...moved],
        [...moved, { name, of: other }],
      ]);
    }
  }
  return next;
}

it('if diff finds nothing breaking and nothing to review, the new resolver takes all that the old one took', () => {
  let inputsAfterChanges = 0;
  const property = fc.property(declaration(), declaration(), fc.nat(), (levels, donor, seed) => {
    const random = randomFrom(seed);
    const before = build(levels);
    const oldManifest = JSON.parse(manifestOf(before));
    expect(diffManifests(oldManifest, oldManifest)).toEqual([]);
    const inputs = Array.from({ length: 100 }, () => inputFor(levels, random, anyValues));
    const taken = inputs.filter((input) => takes(before, input));

    for (let release = 0; release < 10; release++) {
      const after = build(edit(levels, donor, random));
      const changes = diffManifests(oldManifest, JSON.parse(manifestOf(after)));
      if (changes.some(({ verdict }) => verdict !== 'compatible')) continue;
      expect(taken.filter((input) => !takes(after, input))).toEqual([]);
      if (changes.length > 0) inputsAfterChanges += taken.length;
    }
  });
  fc.assert(property, seeded(150));
  expect(inputsAfterChanges).toBeGreaterThan(2000);
});
