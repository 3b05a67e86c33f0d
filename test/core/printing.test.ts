import { InvalidOptionsError } from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { nest } from './support/data.js';
import { box, brief, thrownBy } from './support/resolving.js';

const messageFor = (value) => {
  const error = thrownBy(() => box().setDefined('label').setAllowedTypes('label', 'null').resolve({ label: value }));
  expect(error).toBeInstanceOf(InvalidOptionsError);
  expect(error.issues.map(brief)).toEqual(['invalid_type label']);
  return error.issues[0].message;
};

const fail = () => {
  throw new Error('Not to be read.');
};
const cyclic = (value, key) => Object.assign(value, { [key]: value });

describe('a wrong value in a message', () => {
  it.each([
    ['an object inside itself', () => cyclic({}, 'self')],
    ['an array inside itself', () => cyclic([], 0)],
    ['a throwing getter', () => Object.defineProperty({}, 'a', { get: fail, enumerable: true })],
    ['throwing conversions', () => ({ toString: fail, toJSON: fail, valueOf: fail, [Symbol.toPrimitive]: fail })],
    ['a throwing tag', () => Object.defineProperty(new Map(), Symbol.toStringTag, { get: fail })],
    ['a function with a throwing name', () => Object.defineProperty(() => {}, 'name', { get: fail })],
    ['a proxy that always throws', () => new Proxy({}, { get: fail, ownKeys: fail, getPrototypeOf: fail, has: fail })],
    ['an object with no prototype', () => Object.create(null)],
    ['an invalid date', () => new Date(NaN)],
    ['symbols and bigints', () => [Symbol('a'), 1n, { a: 2n }]],
    ['a long symbol', () => Symbol('x'.repeat(1000))],
    ['a long bigint', () => 10n ** 1000n],
    ['a long string', () => 'x'.repeat(1_000_000)],
    ['a string of escapes', () => '\n"'.repeat(1000)],
    ['a long key', () => ({ ['x'.repeat(1000)]: 1 })],
    ['a long array', () => Array(1_000_000).fill(1)],
    ['a vast empty array', () => Array(2 ** 32 - 1)],
    ['a deep object', () => nest('a', 100_000)],
    ['a subtree shared a trillion times', () => Array.from({ length: 40 }).reduce((inner) => [inner, inner], [])],
  ])('takes at most 80 characters, and never throws: %s', (_, create) => {
    const aroundTheValue = messageFor(1).length - 1;
    expect(messageFor(create()).length - aroundTheValue).toBeLessThanOrEqual(80);
  });

  it('tells a string from the value that it spells', () => {
    for (const value of [1, true, 1n, NaN]) expect(messageFor(String(value))).not.toBe(messageFor(value));
  });

  it('stays on one line', () => {
    expect(messageFor('a\nb')).not.toContain('\n');
  });

  it('does not consume an iterator', () => {
    const value = ['a'].values();
    messageFor(value);
    expect([...value]).toEqual(['a']);
  });
});
