import { computed, MissingOptionsError, OptionsResolver, UndefinedOptionsError } from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { box, issuesOf } from './support/resolving.js';

const grid = (nested) => nested.setDefaults({ rows: 1, gap: 0 }).setAllowedTypes('rows', 'int');

describe('a group', () => {
  it('resolves its own options, also when absent', () => {
    const resolver = box().setOptions('grid', grid).setDefined('other');
    expect(resolver.resolve()).toEqual({ grid: { rows: 1, gap: 0 } });
    expect(resolver.resolve({ grid: { gap: 8, rows: undefined } })).toEqual({ grid: { rows: 1, gap: 8 } });
    expect(['grid', 'other', 'nope'].map((name) => resolver.isNested(name))).toEqual([true, false, false]);
  });

  it('reports its faults under its path', () => {
    const resolver = box().setOptions('a', (a) => a.setOptions('grid', (nested) => grid(nested).setRequired('id')));
    expect(issuesOf(resolver, { a: { grid: { rows: 'x', nope: 1 } } })).toEqual([
      'invalid_type a.grid.rows',
      'missing a.grid.id',
      'undeclared a.grid.nope',
    ]);
    expect(() => resolver.resolve()).toThrow(MissingOptionsError);
    expect(() => resolver.resolve({ a: { grid: { id: 1, nope: 1 } } })).toThrow(UndefinedOptionsError);
  });

  it.each([[null], [false], ['x'], [[]], [new Date()], [new Map()], [{ $$typeof: Symbol.for('react.element') }]])(
    'refuses %o',
    (value) => {
      expect(issuesOf(box().setOptions('grid', grid), { grid: value })).toEqual(['invalid_type grid']);
    },
  );

  it('lets a value that is no plain object pass as it is, where its types admit it', () => {
    const resolver = box().setOptions('grid', grid).setAllowedTypes('grid', ['object', 'bool', 'null']);
    for (const value of [false, null, new Date()]) expect(resolver.resolve({ grid: value }).grid).toBe(value);
    expect(resolver.resolve({ grid: {} }).grid).toEqual({ rows: 1, gap: 0 });
    expect(issuesOf(resolver, { grid: 'x' })).toEqual(['invalid_type grid']);
    expect(resolver.setDefault('grid', false).resolve()).toEqual({ grid: false });
  });

  it('has no default, so it can be missing', () => {
    const resolver = box().setOptions('grid', grid).setRequired('grid');
    expect([resolver.hasDefault('grid'), resolver.isMissing('grid')]).toEqual([false, true]);
    expect(issuesOf(resolver, {})).toEqual(['missing grid']);
    expect(resolver.setDefault('grid', {}).resolve()).toEqual({ grid: { rows: 1, gap: 0 } });
  });

  it.each([
    ['after', () => box().setOptions('grid', grid).setDefault('grid', { rows: 3 })],
    ['before', () => box().setDefault('grid', { rows: 3 }).setOptions('grid', grid)],
    [
      'by a callback',
      () =>
        box()
          .setOptions('grid', grid)
          .setDefault(
            'grid',
            computed(() => ({ rows: 3 })),
          ),
    ],
  ])('keeps its declaration with a default set %s, which serves only when it is absent', (_, create) => {
    expect(create().resolve()).toEqual({ grid: { rows: 3, gap: 0 } });
    expect(create().resolve({ grid: { gap: 8 } })).toEqual({ grid: { rows: 1, gap: 8 } });
    expect(issuesOf(create(), { grid: { rows: 'x' } })).toEqual(['invalid_type grid.rows']);
  });

  it('adds up repeated calls, in order', () => {
    const resolver = box()
      .setOptions('grid', grid)
      .setOptions('grid', (nested) =>
        nested
          .setDefault(
            'rows',
            computed((_, previous) => previous() + 1),
          )
          .remove('gap'),
      )
      .setOptions('grid', new OptionsResolver().setDefault('dense', false));
    expect(resolver.resolve()).toEqual({ grid: { rows: 2, dense: false } });
  });

  it('keeps earlier checks when a resolver adds a default to the same option', () => {
    const resolver = box().setOptions('grid', grid).setOptions('grid', new OptionsResolver().setDefault('rows', 2));
    expect(resolver.resolve().grid.rows).toBe(2);
    expect(issuesOf(resolver, { grid: { rows: 'x' } })).toEqual(['invalid_type grid.rows']);
  });

  it('copies a resolver at the call, and leaves it as it was', () => {
    const given = grid(new OptionsResolver());
    const resolver = box()
      .setOptions('grid', given)
      .setOptions('grid', (nested) => nested.setDefault('gap', 4));
    given.setDefault('rows', 9);
    expect(resolver.resolve()).toEqual({ grid: { rows: 1, gap: 4 } });
    expect(given.resolve()).toEqual({ rows: 9, gap: 0 });
  });

  it('is resolved by the time a callback reads it', () => {
    const resolver = box()
      .setDefault(
        'cells',
        computed((options) => options.grid.rows * 2),
      )
      .setOptions('grid', grid);
    expect(resolver.resolve().cells).toBe(2);
  });

  it('is checked by allowed values once resolved', () => {
    const resolver = box()
      .setOptions('grid', grid)
      .setAllowedValues('grid', (value) => value.rows === 1);
    expect(issuesOf(resolver, { grid: {} })).toEqual([]);
    expect(issuesOf(resolver, { grid: { rows: 2 } })).toEqual(['invalid_value grid']);
  });

  it('decides about undeclared input for itself', () => {
    const input = { grid: { nope: 1 } };
    expect(issuesOf(box().allowExtraOptions().setOptions('grid', grid), input)).toEqual(['undeclared grid.nope']);
    expect(
      box()
        .setOptions('grid', (nested) => nested.setIgnoreUndefined())
        .resolve(input),
    ).toEqual({ grid: {} });
  });

  it('gives each resolution its own object', () => {
    const resolver = box().setOptions('grid', grid);
    resolver.resolve().grid.rows = 99;
    expect(resolver.resolve().grid.rows).toBe(1);
  });
});
