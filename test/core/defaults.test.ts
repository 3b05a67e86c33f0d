import { computed } from 'react-options-resolver/core';
import { describe, expect, it, vi } from 'vitest';
import { box, issuesOf } from './support/resolving.js';

describe('a default', () => {
  it('serves when the option is not given', () => {
    const resolver = box().setDefault('size', 'md').setDefaults({ gap: 0, tone: null });
    expect(resolver.resolve()).toStrictEqual({ size: 'md', gap: 0, tone: null });
    expect(resolver.resolve({ size: undefined })).toStrictEqual({ size: 'md', gap: 0, tone: null });
  });

  it.each([null, false, 0, '', NaN])('gives way to %s', (size) => {
    expect(box().setDefault('size', 'md').resolve({ size })).toStrictEqual({ size });
  });

  it('is replaced by a later one, and setDefaults keeps the others', () => {
    expect(box().setDefaults({ a: 1, b: 2 }).setDefaults({ b: 3 }).resolve()).toEqual({ a: 1, b: 3 });
  });

  it('may be a function, which is never called', () => {
    const onClick = vi.fn();
    expect(box().setDefault('onClick', onClick).resolve().onClick).toBe(onClick);
    expect(onClick).not.toHaveBeenCalled();
  });

  it('keeps its identity, and is not merged with a given object', () => {
    const meta = { a: 1 };
    const resolver = box().setDefault('meta', meta);
    expect(resolver.resolve().meta).toBe(meta);
    expect(resolver.resolve({ meta: { b: 2 } })).toEqual({ meta: { b: 2 } });
  });

  it('of undefined leaves the option declared, with no default', () => {
    const resolver = box().setDefault('a', 1).setDefaults({ a: undefined, b: undefined, c: null });
    expect(resolver.getDefinedOptions()).toEqual(['a', 'b', 'c']);
    expect(['a', 'b', 'c', 'd'].map((name) => resolver.hasDefault(name))).toEqual([false, false, true, false]);
    expect(resolver.resolve()).toStrictEqual({ c: null });
  });

  it('is checked like a given value, but only when it serves', () => {
    const resolver = box().setDefault('size', 'huge').setAllowedValues('size', ['sm']);
    expect(issuesOf(resolver, {})).toEqual(['invalid_value size']);
    expect(issuesOf(resolver, { size: 'sm' })).toEqual([]);
  });
});

describe('a computed default', () => {
  it('follows the options that it reads', () => {
    const resolver = box()
      .setDefault(
        'icon',
        computed(({ size }) => (size === 'lg' ? 24 : 16)),
      )
      .setDefault('size', 'md');
    expect(resolver.hasDefault('icon')).toBe(true);
    expect(resolver.resolve()).toEqual({ size: 'md', icon: 16 });
    expect(resolver.resolve({ size: 'lg' })).toEqual({ size: 'lg', icon: 24 });
  });

  it('is not worked out when the option is given', () => {
    const compute = vi.fn();
    expect(
      box()
        .setDefaults({ icon: computed(compute) })
        .resolve({ icon: null }),
    ).toEqual({ icon: null });
    expect(compute).not.toHaveBeenCalled();
  });

  it('runs once, however many callbacks read it', () => {
    const compute = vi.fn(() => 1);
    const twice = computed((options) => options.base + options.base);
    expect(
      box()
        .setDefaults({ a: twice, base: computed(compute), b: twice })
        .resolve(),
    ).toEqual({ a: 2, base: 1, b: 2 });
    expect(compute).toHaveBeenCalledOnce();
  });

  it('gets the default that it replaced from previous()', () => {
    const append = (text) => computed((_, previous) => `${previous()} ${text}`);
    expect(box().setDefault('a', 'x').setDefault('a', append('y')).setDefault('a', append('z')).resolve().a).toBe(
      'x y z',
    );
    expect(box().setDefault('a', append('y')).resolve().a).toBe('undefined y');
  });

  it('does not run the one that it replaced unless asked', () => {
    const replaced = vi.fn();
    expect(
      box()
        .setDefault('a', computed(replaced))
        .setDefault(
          'a',
          computed(() => 2),
        )
        .resolve(),
    ).toEqual({ a: 2 });
    expect(replaced).not.toHaveBeenCalled();
  });

  it('is forgotten once a plain default replaces it', () => {
    const resolver = box()
      .setDefault(
        'a',
        computed(() => 1),
      )
      .setDefault('a', 2);
    expect(resolver.resolve()).toEqual({ a: 2 });
    expect(
      resolver
        .setDefault(
          'a',
          computed((_, previous) => previous() * 10),
        )
        .resolve(),
    ).toEqual({ a: 20 });
  });

  it('leaves the option absent by returning undefined', () => {
    const resolver = box()
      .setDefault(
        'a',
        computed(() => undefined),
      )
      .setAllowedTypes('a', 'int');
    expect(resolver.resolve()).toStrictEqual({});
    expect(issuesOf(resolver.setRequired('a'), {})).toEqual(['missing a']);
  });

  it('is checked and normalized', () => {
    const resolver = box()
      .setDefined('from')
      .setDefault(
        'a',
        computed((options) => options.from),
      )
      .setAllowedTypes('a', 'int')
      .setNormalizer('a', (_, value) => value * 2);
    expect(resolver.resolve({ from: 2 }).a).toBe(4);
    expect(issuesOf(resolver, { from: 'x' })).toEqual(['invalid_type a']);
  });

  it('is a plain value when it comes as input', () => {
    const compute = vi.fn();
    const given = computed(compute);
    expect(box().setDefined('a').resolve({ a: given }).a).toBe(given);
    expect(compute).not.toHaveBeenCalled();
  });
});
