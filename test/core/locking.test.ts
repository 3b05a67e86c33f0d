import { AccessError, computed, describeOptions, MissingOptionsError } from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { box } from './support/resolving.js';

const changes = [
  ['setDefault', 'a', 1],
  ['setDefaults', { a: 1 }],
  ['setRequired', 'a'],
  ['setDefined', 'z'],
  ['setAllowedTypes', 'a', 'int'],
  ['addAllowedTypes', 'a', 'int'],
  ['setAllowedValues', 'a', 1],
  ['addAllowedValues', 'a', 1],
  ['setNormalizer', 'a', () => 1],
  ['addNormalizer', 'a', () => 1],
  ['setOptions', 'z', (z) => z],
  ['setDeprecated', 'a', 'acme-ui', '2.0'],
  ['setInfo', 'a', 'Text'],
  ['setIgnoreUndefined'],
  ['remove', 'a'],
  ['clear'],
  ['define', 'z'],
  ['allowExtraOptions'],
  ['setAlias', 'old', 'a'],
  ['addRule', () => undefined],
  ['setMerger', 'a', () => 1],
];

describe.each(changes)('%s', (method, ...args) => {
  it("is an AccessError from the resolver's own callback", () => {
    const resolver = box()
      .setDefined('a')
      .setDefault(
        'b',
        computed(() => resolver[method](...args)),
      );
    expect(() => resolver.resolve()).toThrow(AccessError);
  });

  it('is an AccessError once the resolver is extended, and changes nothing', () => {
    const resolver = box().setDefault('a', 0);
    const before = describeOptions(resolver);
    resolver.extend();
    expect(() => resolver[method](...args)).toThrow(AccessError);
    expect(describeOptions(resolver)).toEqual(before);
    expect(resolver.resolve()).toEqual({ a: 0 });
  });
});

it("a group's callback cannot change the outer resolver", () => {
  const resolver = box().setOptions('group', () => resolver.setDefault('a', 1));
  expect(() => resolver.resolve()).toThrow(AccessError);
});

it('a resolver stays closed to its callback after an inner resolution ends', () => {
  const resolver = box().setDefault(
    'a',
    computed(() => resolver.setDefault('b', resolver.resolve({ a: 1 }))),
  );
  expect(() => resolver.resolve()).toThrow(AccessError);
});

it('an open define chain cannot change a locked resolver', () => {
  const resolver = box();
  const chain = resolver.define('a');
  resolver.extend();
  expect(() => chain.default(1)).toThrow(AccessError);
});

it('resolving, validating and describing do not lock', () => {
  const resolver = box().setRequired('a');
  expect(() => resolver.resolve()).toThrow(MissingOptionsError);
  resolver.validate({ a: 1 });
  describeOptions(resolver);
  expect(resolver.setDefault('a', 2).resolve()).toEqual({ a: 2 });
});
