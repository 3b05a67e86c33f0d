import { OptionDefinitionError } from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { box, issuesOf } from './support/resolving.js';

const typed = (types) => box().setDefined('value').setAllowedTypes('value', types);

class Shape {}
class Circle extends Shape {}
const fn = () => {};

describe('allowed types', () => {
  it.each([
    ['string', ['', 'a'], [1, null, ['a'], new String('a')]],
    ['number', [0, -1.5, Infinity], [NaN, '1', 1n]],
    ['float', [1, 1.5], [NaN, '1.5']],
    ['int', [0, -3, 2 ** 40], [1.5, NaN, Infinity, '1', 1n]],
    ['integer', [7], [7.5]],
    ['bool', [true, false], [0, 'true', null]],
    ['boolean', [false], [1]],
    ['bigint', [1n], [1]],
    ['symbol', [Symbol('a')], ['a']],
    ['null', [null], [0, false, '']],
    ['scalar', ['a', 1.5, true], [null, [], {}, fn]],
    ['array', [[], [1, 'a']], [{}, { length: 0 }, 'a', new Set(), new Uint8Array()]],
    ['object', [{}, new Date(), new Map(), Object.create(null)], [null, [], 'a', fn]],
    ['function', [fn, Shape], ['fn', {}]],
    ['callable', [fn], ['parseInt']],
    ['iterable', [[], new Set(), new Map(), new Uint8Array()], ['abc', {}, null, 1]],
    ['any', [null, NaN, fn, {}, ''], []],
    [Date, [new Date()], [0, {}, Date, null]],
    [RegExp, [/a/], ['a']],
    [Shape, [new Shape(), new Circle()], [{}, Shape]],
    [Circle, [new Circle()], [new Shape()]],
    ['string[]', [[], ['a', 'b']], ['a', ['a', 1], [null], [undefined], { 0: 'a' }, new Set(['a'])]],
    ['int[][]', [[], [[]], [[1], [2, 3]]], [[1], [[1], 2], [[1.5]], [[[1]]]]],
    ['string|null', ['a', null], [1]],
    ['string|int[]', ['a', [1]], [1, ['a']]],
    ['string[]|int[]', [['a'], [1]], [['a', 1]]],
    ['(string|int)[]', [[], ['a', 1]], ['a', [true]]],
    ['(int|(string|null)[])[]|bool', [true, [1, ['a', null]]], [[null], [[1]], [true]]],
    [
      ['int', Date, 'string[]'],
      [1, new Date(), ['a']],
      ['a', [1]],
    ],
  ])('%s', (types, admitted, refused) => {
    const resolver = typed(types);
    for (const value of admitted) expect(resolver.resolve({ value }).value).toBe(value);
    for (const value of refused) expect(issuesOf(resolver, { value })).toEqual(['invalid_type value']);
  });

  it('are replaced by setAllowedTypes and widened by addAllowedTypes', () => {
    const resolver = typed('int').setAllowedTypes('value', 'string').addAllowedTypes('value', ['null', 'bool']);
    expect([1, 'a', null, true].map((value) => resolver.validate({ value }).ok)).toEqual([false, true, true, true]);
  });

  it('may start with addAllowedTypes', () => {
    expect(issuesOf(box().setDefined('a').addAllowedTypes('a', 'int'), { a: 'x' })).toEqual(['invalid_type a']);
  });

  it('do not apply to an absent option', () => {
    expect(typed('int').resolve({ value: undefined })).toStrictEqual({});
  });

  it.each(['iterable', 'node'])('%s does not consume an iterator', (type) => {
    const value = ['a', 'b'].values();
    expect([...typed(type).resolve({ value }).value]).toEqual(['a', 'b']);
  });

  it.each([
    'strng',
    'numeric',
    'Date',
    'undefined',
    'constructor',
    'toString',
    '',
    'int|',
    'int|strng',
    'strng[]',
    '(int',
    'int)',
    '[]',
    'int[',
    '()',
    String,
    Number,
    Boolean,
    5,
    null,
    undefined,
  ])('refuse %s at the call', (type) => {
    expect(() => typed([type])).toThrow(OptionDefinitionError);
    expect(() => typed('int').addAllowedTypes('value', ['null', type])).toThrow(OptionDefinitionError);
  });

  it('stay as they were after a refused call', () => {
    const resolver = typed('int');
    expect(() => resolver.addAllowedTypes('value', ['null', 'strng'])).toThrow(OptionDefinitionError);
    expect([1, null].map((value) => resolver.validate({ value }).ok)).toEqual([true, false]);
  });
});
