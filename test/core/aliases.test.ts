import { OptionsResolver, UndefinedOptionsError } from 'react-options-resolver/core';
import { describe, expect, it, vi } from 'vitest';
import { box, issuesOf } from './support/resolving.js';

const renamed = (map?) => box().setRequired('label').setAllowedTypes('label', 'string').setAlias('text', 'label', map);

describe('an alias', () => {
  it('counts as the new name, and is never in the result', () => {
    expect(renamed().resolve({ text: 'a' })).toStrictEqual({ label: 'a' });
    expect(renamed().allowExtraOptions().resolve({ text: 'a' })).toStrictEqual({ label: 'a' });
  });

  it('loses to the new name, unless that is undefined', () => {
    expect(renamed().resolve({ text: 'old', label: 'new' })).toStrictEqual({ label: 'new' });
    expect(renamed().resolve({ label: 'new', text: 'old' })).toStrictEqual({ label: 'new' });
    expect(renamed().resolve({ text: 'old', label: undefined })).toStrictEqual({ label: 'old' });
    expect(issuesOf(renamed(), { text: 'old', label: null })).toEqual(['invalid_type label']);
  });

  it('goes through its map, then the checks and normalizers of the new name', () => {
    expect(
      renamed(String)
        .setNormalizer('label', (_, value) => `${value}!`)
        .resolve({ text: 1 }),
    ).toEqual({ label: '1!' });
    expect(issuesOf(renamed(Number), { text: '1' })).toEqual(['invalid_type label']);
  });

  it('does not map the new name, or undefined', () => {
    const map = vi.fn();
    renamed(map).resolve({ label: 'a', text: undefined });
    expect(map).not.toHaveBeenCalled();
  });

  it('leaves the default in force when its map gives undefined', () => {
    const resolver = box()
      .setDefault('size', 'md')
      .setAlias('small', 'size', (small) => (small ? 'sm' : undefined));
    expect(resolver.resolve({ small: true })).toEqual({ size: 'sm' });
    expect(resolver.resolve({ small: false })).toEqual({ size: 'md' });
  });

  it('can be deprecated without the new name', () => {
    const resolver = renamed().setDeprecated('text', 'acme-ui', '2.0');
    expect([resolver.isDeprecated('text'), resolver.isDeprecated('label')]).toEqual([true, false]);
    expect(issuesOf(resolver, { text: 'a' })).toEqual(['deprecated text']);
    expect(issuesOf(resolver, { text: 'a', label: 'b' })).toEqual(['deprecated text']);
    expect(issuesOf(resolver, { label: 'a' })).toEqual([]);
  });

  it('can be deprecated for some of its own values', () => {
    const resolver = renamed(String).setDeprecated('text', 'acme-ui', '2.0', (_, value) =>
      value === 1 ? 'No ones.' : '',
    );
    expect(issuesOf(resolver, { text: 1 })).toEqual(['deprecated text']);
    expect(issuesOf(resolver, { text: 2 })).toEqual([]);
  });

  it('may be one of several', () => {
    const resolver = renamed().setAlias('caption', 'label');
    expect([resolver.resolve({ text: 'a' }), resolver.resolve({ caption: 'a' })]).toEqual([
      { label: 'a' },
      { label: 'a' },
    ]);
  });

  it('works in entries, and for a group', () => {
    const resolver = box()
      .setOptions('tabs', renamed())
      .setOptions('tabs', (tab) => tab.setPrototype('list'))
      .setAlias('panes', 'tabs');
    expect(resolver.resolve({ panes: [{ text: 'a' }] })).toStrictEqual({ tabs: [{ label: 'a' }] });
  });

  it('can be removed alone', () => {
    expect(issuesOf(renamed().remove('text'), { text: 'a', label: 'b' })).toEqual(['undeclared text']);
  });

  it('needs a declared option to point at', () => {
    expect(() => new OptionsResolver().setAlias('text', 'label')).toThrow(UndefinedOptionsError);
    expect(() => box().setAlias('text', 'label').resolve()).toThrow(UndefinedOptionsError);
  });
});

describe.each([
  ['a path', (resolver, old, key) => resolver.setAlias(old, ['text', key])],
  ['a map', (resolver, old, key) => resolver.setAlias(old, 'text', (value) => ({ [key]: value }))],
])('old names that move into one group by %s', (_, move) => {
  const table = box().setOptions('text', (text) => text.setDefaults({ sort: 'Sort', pick: 'Pick', empty: 'None' }));
  move(move(table, 'sortText', 'sort'), 'pickText', 'pick');

  it('all count', () => {
    expect(table.resolve({ sortText: 'a', pickText: 'b' })).toEqual({ text: { sort: 'a', pick: 'b', empty: 'None' } });
  });

  it('fill in what the new name leaves out, and change no input', () => {
    const text = Object.freeze({ sort: 'new', empty: 'c' });
    expect(table.resolve({ sortText: 'a', pickText: 'b', text }).text).toEqual({ sort: 'new', pick: 'b', empty: 'c' });
  });
});

it("an alias's path may be long, take a map, and is named by its deprecation", () => {
  const resolver = box()
    .setOptions('a', (a) => a.setOptions('b', (b) => b.setDefined(['x', 'y'])))
    .setAlias('oldX', ['a', 'b', 'x'], Number)
    .setAlias('oldY', ['a', 'b', 'y'])
    .setDeprecated('oldX', 'ui', '2');
  const { value, issues } = resolver.validate({ oldX: '1', oldY: 2 });
  expect(value).toEqual({ a: { b: { x: 1, y: 2 } } });
  expect(issues.map(({ message }) => message)).toEqual(['`oldX` is deprecated since ui 2. Use `a.b.x` instead.']);
});
