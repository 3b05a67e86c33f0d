import { computed } from 'react-options-resolver/core';
import { describe, expect, it, vi } from 'vitest';
import { box, issuesOf } from './support/resolving.js';

const append = (text) => (_, value) => value + text;

describe('a normalizer', () => {
  it('changes given values and defaults alike', () => {
    const resolver = box().setDefault('a', 'default').setNormalizer('a', append('!'));
    expect(resolver.resolve()).toEqual({ a: 'default!' });
    expect(resolver.resolve({ a: null })).toEqual({ a: 'null!' });
  });

  it('never runs on an absent option', () => {
    const normalize = vi.fn(() => 1);
    const resolver = box()
      .setDefined('a')
      .setDefault(
        'b',
        computed(() => undefined),
      )
      .setNormalizer('a', normalize)
      .setNormalizer('b', normalize);
    expect(resolver.resolve({ a: undefined })).toStrictEqual({});
    expect(normalize).not.toHaveBeenCalled();
  });

  it('runs after the checks, which do not see its result', () => {
    const normalize = vi.fn((_, value) => Number(value));
    const resolver = box()
      .setDefined('a')
      .setNormalizer('a', normalize)
      .setAllowedTypes('a', 'string')
      .setAllowedValues('a', '1');
    expect(issuesOf(resolver, { a: 1 })).toEqual(['invalid_type a']);
    expect(issuesOf(resolver, { a: '2' })).toEqual(['invalid_value a']);
    expect(normalize).not.toHaveBeenCalled();
    expect(resolver.resolve({ a: '1' })).toEqual({ a: 1 });
  });

  it('runs once, however often its option is read', () => {
    const normalize = vi.fn(append('!'));
    const resolver = box()
      .setDefault(
        'b',
        computed((options) => options.a + options.a),
      )
      .setDefault('a', 'x')
      .setNormalizer('a', normalize);
    expect(resolver.resolve()).toEqual({ a: 'x!', b: 'x!x!' });
    expect(normalize).toHaveBeenCalledOnce();
  });

  it('is appended or prepended by addNormalizer', () => {
    const resolver = box()
      .setDefault('a', '')
      .addNormalizer('a', append('1'))
      .addNormalizer('a', append('2'))
      .addNormalizer('a', append('0'), true);
    expect(resolver.resolve().a).toBe('012');
  });

  it('replaces all earlier ones through setNormalizer', () => {
    const resolver = box().setDefault('a', '').addNormalizer('a', append('1')).addNormalizer('a', append('2'));
    expect(resolver.setNormalizer('a', append('3')).resolve().a).toBe('3');
  });

  it('makes the option absent by returning undefined, so that later ones do not run', () => {
    const resolver = box()
      .setDefault('a', 1)
      .setNormalizer('a', () => undefined);
    expect(resolver.resolve({ a: 2 })).toStrictEqual({});
    expect(resolver.addNormalizer('a', append('!')).resolve({ a: 2 })).toStrictEqual({});
  });

  it('of a group gets the resolved group', () => {
    const resolver = box()
      .setOptions('pad', (pad) => pad.setDefaults({ x: 1, y: 2 }))
      .setNormalizer('pad', (_, { x, y }) => `${y}px ${x}px`);
    expect(resolver.resolve({ pad: { x: 5 } })).toEqual({ pad: '2px 5px' });
  });
});
