import { computed } from 'react-options-resolver/core';
import { expect, it, vi } from 'vitest';
import { box } from './support/resolving.js';

const reading = (name) => computed((options) => options[name]);

it('a cycle is named without the options that only wait for it', () => {
  const resolver = box().setDefaults({ first: reading('a'), a: reading('b'), b: reading('a') });
  expect(() => resolver.resolve()).toThrow('These options depend on each other: `a` -> `b` -> `a`.');
});

it('a cycle may lead through a group', () => {
  const resolver = box()
    .setOptions('pad', (pad, parent) => pad.setDefault('x', parent.size))
    .setDefault('size', reading('pad'));
  expect(() => resolver.resolve()).toThrow('`pad` -> `size` -> `pad`.');
});

it('what an option reads on the way is no dependency of the group that asked for it', () => {
  const declare = vi.fn((pad, parent) => pad.setDefault('x', parent.isLarge));
  const resolver = box()
    .setOptions('pad', declare)
    .setDefined('size')
    .setDefault(
      'isLarge',
      computed(({ size }) => size > 10),
    );
  expect([1, 2, 20].map((size) => resolver.resolve({ size }).pad.x)).toEqual([false, false, true]);
  expect(declare).toHaveBeenCalledTimes(2);
});

it('`parent` can be read from inside another resolution that a callback starts', () => {
  const resolver = box()
    .setDefault('size', 4)
    .setOptions('pad', (pad, parent) => {
      const inner = box().setDefault(
        'twice',
        computed(() => 2 * parent.size),
      );
      pad.setDefault('x', inner.resolve().twice);
    });
  expect([resolver.resolve().pad.x, resolver.resolve({ size: 5 }).pad.x]).toEqual([8, 10]);
});
