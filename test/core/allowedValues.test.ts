import { InvalidOptionsError } from 'react-options-resolver/core';
import { describe, expect, it, vi } from 'vitest';
import { box, issuesOf } from './support/resolving.js';

const limited = (values) => box().setDefined('value').setAllowedValues('value', values);
const admitted = (resolver, values) => values.filter((value) => resolver.validate({ value }).ok);

describe('allowed values', () => {
  it('are compared strictly', () => {
    expect(admitted(limited([0, 'a']), [0, -0, '0', false, null, '', 'a', 'A'])).toEqual([0, -0, 'a']);
    expect(issuesOf(limited([0]), { value: 1 })).toEqual(['invalid_value value']);
    expect(() => limited([0]).resolve({ value: 1 })).toThrow(InvalidOptionsError);
  });

  it.each(['abc', null, false, NaN])('may be the single value %s', (value) => {
    expect(admitted(limited(value), [value, 'a', 0])).toEqual([value]);
  });

  it('compare arrays and objects by identity', () => {
    const [pair, point] = [[1, 2], { x: 1 }];
    expect(admitted(limited([pair, point]), [pair, point])).toHaveLength(2);
    expect(admitted(limited([pair, point]), [[1, 2], { x: 1 }, 1])).toEqual([]);
  });

  it('admit nothing when the list is empty', () => {
    expect(admitted(limited([]), [1, null])).toEqual([]);
  });

  it('may mix values and predicates', () => {
    expect(admitted(limited(['auto', (value) => value > 10, (value) => value < 0]), ['auto', 11, 5, -1])).toEqual([
      'auto',
      11,
      -1,
    ]);
  });

  it('try identity before any predicate', () => {
    const predicate = vi.fn(() => false);
    expect(admitted(limited([predicate, 'auto']), ['auto'])).toEqual(['auto']);
    expect(predicate).not.toHaveBeenCalled();
  });

  it('can allow one function through a predicate', () => {
    const allowed = () => {};
    expect(
      admitted(
        limited((value) => value === allowed),
        [allowed, () => {}],
      ),
    ).toEqual([allowed]);
  });

  it('are not tried on a value of the wrong type, or an absent one', () => {
    const resolver = limited((value) => value.startsWith('#')).setAllowedTypes('value', 'string');
    expect(issuesOf(resolver, { value: null })).toEqual(['invalid_type value']);
    expect(issuesOf(resolver, {})).toEqual([]);
  });

  it('are replaced by setAllowedValues and widened by addAllowedValues', () => {
    const resolver = limited(1)
      .setAllowedValues('value', 2)
      .addAllowedValues('value', [3, 4])
      .addAllowedValues('value', null);
    expect(admitted(resolver, [1, 2, 3, 4, 5, null])).toEqual([2, 3, 4, null]);
    expect(admitted(box().setDefined('value').addAllowedValues('value', 1), [1, 2])).toEqual([1]);
  });

  it('check null, which does not bring the default', () => {
    const resolver = box()
      .setDefault('tone', 'calm')
      .setAllowedValues('tone', ['calm', 'loud'])
      .setRequired('user')
      .setAllowedTypes('user', 'object|null');
    expect(resolver.resolve({ user: null, tone: undefined })).toEqual({ user: null, tone: 'calm' });
    expect(issuesOf(resolver, { user: null, tone: null })).toEqual(['invalid_value tone']);
    expect(issuesOf(resolver, { user: undefined })).toEqual(['missing user']);
  });
});
