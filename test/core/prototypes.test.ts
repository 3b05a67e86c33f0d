import { AccessError, computed, MissingOptionsError, OptionsResolver } from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { box, issuesOf, thrownBy } from './support/resolving.js';

const columns = (kind) =>
  box().setOptions('columns', (column) => column.setPrototype(kind).setRequired('key').setDefault('width', 10));
const [list, record] = [[{ key: 'a' }, { key: 'b', width: 5 }], { a: { key: 'a' } }];

describe('a prototype', () => {
  it.each(['list', true])('%s resolves each entry of an array', (kind) => {
    expect(columns(kind).resolve({ columns: list }).columns).toStrictEqual([
      { key: 'a', width: 10 },
      { key: 'b', width: 5 },
    ]);
  });

  it.each(['record', true])('%s resolves each entry of an object', (kind) => {
    expect(columns(kind).resolve({ columns: record }).columns).toStrictEqual({ a: { key: 'a', width: 10 } });
    expect(columns(kind).resolve({ columns: {} }).columns).toStrictEqual({});
  });

  it.each([
    ['list', []],
    ['record', {}],
    [true, []],
  ])('%s gives %j when absent', (kind, empty) => {
    expect(columns(kind).resolve()).toStrictEqual({ columns: empty });
  });

  it.each([
    ['list', record],
    ['record', list],
    [true, 'a'],
    [true, null],
    ['list', new Set()],
    ['record', new Map()],
  ])('%s refuses %o', (kind, value) => {
    expect(issuesOf(columns(kind), { columns: value })).toEqual(['invalid_type columns']);
  });

  it('refuses each entry that is no plain object', () => {
    expect(issuesOf(columns('list'), { columns: [null, { key: 'a' }, 'b', []] })).toEqual([
      'invalid_type columns.0',
      'invalid_type columns.2',
      'invalid_type columns.3',
    ]);
  });

  it('takes an undefined entry of a record as not given', () => {
    expect(columns('record').resolve({ columns: { a: undefined } })).toStrictEqual({ columns: {} });
  });

  it('never holds undefined for an empty place in a list', () => {
    expect(columns('list').validate({ columns: [undefined] }).ok).toBe(false);
    expect(columns('list').validate({ columns: new Array(1) }).ok).toBe(false);
  });

  it('resolves the entries of its default', () => {
    expect(
      columns('list')
        .setDefault('columns', [{ key: 'id' }])
        .resolve(),
    ).toEqual({ columns: [{ key: 'id', width: 10 }] });
  });

  it('lets null pass where its types admit it', () => {
    expect(columns('list').setAllowedTypes('columns', 'array|null').resolve({ columns: null })).toEqual({
      columns: null,
    });
  });

  it('works out computed defaults for each entry', () => {
    const resolver = columns('list').setOptions('columns', (column) =>
      column.setDefault(
        'title',
        computed(({ key }) => key.toUpperCase()),
      ),
    );
    expect(resolver.resolve({ columns: list }).columns.map(({ title }) => title)).toEqual(['A', 'B']);
  });

  it('keeps every key in the path, with list indices as numbers', () => {
    const resolver = box().setOptions('tabs', (tab) =>
      tab.setPrototype('record').setOptions('links', (link) => link.setPrototype('list').setRequired('href')),
    );
    const error = thrownBy(() =>
      resolver.resolve({ tabs: { home: { links: [{ href: '/' }, {}] }, 7: { links: [{}] } } }),
    );
    expect(error).toBeInstanceOf(MissingOptionsError);
    expect(error.issues.map(({ path }) => path).sort()).toEqual([
      ['tabs', '7', 'links', 0, 'href'],
      ['tabs', 'home', 'links', 1, 'href'],
    ]);
  });

  it('can be made of a given resolver by a second call', () => {
    const column = new OptionsResolver().setDefault('width', 10);
    const resolver = box()
      .setOptions('columns', column)
      .setOptions('columns', (nested) => nested.setPrototype('list'));
    expect(resolver.resolve({ columns: [{}] })).toEqual({ columns: [{ width: 10 }] });
    expect(column.isPrototype()).toBe(false);
  });

  it('tells that it is one, and can be switched off', () => {
    const seen = [];
    const resolver = box().setOptions('a', (a) => {
      seen.push(a.isPrototype(), a.setPrototype('record').isPrototype(), a.setPrototype(false).isPrototype());
      a.setDefault('x', 1);
    });
    expect(resolver.resolve()).toEqual({ a: { x: 1 } });
    expect(seen).toEqual([false, true, false]);
  });

  it('cannot be a root', () => {
    expect(() => box().setPrototype('list')).toThrow(AccessError);
  });
});
