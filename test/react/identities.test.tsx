import { computed } from 'react-options-resolver';
import { describe, expect, it, vi } from 'vitest';
import { box, mount as mountWith } from './support/rendering.js';

const column = (nested) => nested.setDefined(['id', 'style']).setDefault('width', 1);
const table = box()
  .setDefined(['title', 'style'])
  .setOptions('grid', (grid) => grid.setDefined(['rows', 'data']).setOptions('pad', (pad) => pad.setDefault('x', 0)))
  .setOptions('columns', (nested) => column(nested).setPrototype('list'))
  .setOptions('byId', (nested) => column(nested).setPrototype('record'))
  .setOptions('either', (nested) => column(nested).setPrototype(true));

describe.each([true, false])('with check={%s}', (check) => {
  const mount = (resolver, props, scene) => mountWith(resolver, props, { check, ...scene });

  it('inline groups, entries and styles with equal contents give the very same result', () => {
    const props = () => ({
      style: { margin: 0 },
      grid: { rows: 2, pad: { x: 1 } },
      columns: [{ id: 'a', style: { color: 'red' } }],
      byId: { a: {} },
    });
    const { result, update } = mount(table, props());
    expect(update(props())).toBe(result);
  });

  describe('a group', () => {
    it('keeps its identity while the group around it changes', () => {
      const { result, update } = mount(table, { grid: { rows: 1, pad: { x: 1 } } });
      const { grid } = update({ grid: { rows: 2, pad: { x: 1 } } });
      expect(grid.rows).toBe(2);
      expect(grid.pad).toBe(result.grid.pad);
    });

    it('keeps its identity when other input comes to the same contents', () => {
      const { result, update } = mount(table, {});
      expect(update({ grid: { pad: { x: 0 } } }).grid).toBe(result.grid);
    });

    it('keeps its identity when merged from inline layers', () => {
      const layers = () => ({ defaults: { grid: { rows: 1 } }, providers: [{ Box: { grid: { pad: { x: 2 } } } }] });
      const { result, update } = mount(table, { title: 'a', grid: {} }, layers());
      expect(update({ title: 'b', grid: {} }, layers()).grid).toBe(result.grid);
    });

    it('compares what its options hold by identity', () => {
      const data = [1];
      expect(mount(table, { grid: { data: [1] } }).update({ grid: { data } }).grid.data).toBe(data);
    });

    it('does not rerun a normalizer or a computed default that reads it, while it is equal', () => {
      const resolver = table
        .extend()
        .setNormalizer('grid', (_, grid) => ({ ...grid }))
        .setDefault(
          'ids',
          computed(({ columns }) => columns.map(({ id }) => id)),
        );
      const { result, update } = mount(resolver, { title: 'a', grid: { rows: 1 }, columns: [{ id: 1 }] });
      const next = update({ title: 'b', grid: { rows: 1 }, columns: [{ id: 1 }] });
      expect(next.grid).toBe(result.grid);
      expect(next.ids).toBe(result.ids);
    });

    it.each([
      ['its callback', (pad, parent) => pad.setDefault('x', parent.size)],
      [
        'a callback inside it',
        (pad, parent) =>
          pad.setDefault(
            'x',
            computed(() => parent.size),
          ),
      ],
    ])('follows what %s reads from parent, though its input is the same object', (_, declare) => {
      const pad = {};
      const resolver = box().setDefined(['size', 'title']).setOptions('pad', declare);
      const { result, update } = mount(resolver, { size: 1, title: 'a', pad });
      expect(update({ size: 1, title: 'b', pad }).pad).toBe(result.pad);
      expect(update({ size: 2, title: 'b', pad }).pad).toEqual({ x: 2 });
    });

    it('is not declared again because another instance has another parent', () => {
      const declare = vi.fn((pad, parent) =>
        pad.setDefault('x', parent.size).setDefault(
          'tags',
          computed(() => []),
        ),
      );
      const resolver = box().setDefined(['size', 'title']).setOptions('pad', declare);
      const { result, update } = mount(resolver, { size: 1 });
      mount(resolver, { size: 2 });
      expect(update({ size: 1, title: 'new' }).pad).toBe(result.pad);
      expect(declare).toHaveBeenCalledTimes(2);
    });
  });

  describe('a prototype', () => {
    it.each([
      ['columns', (width) => [{ id: 'a' }, { id: 'b', width }], 0, 1],
      ['byId', (width) => ({ a: {}, b: { width } }), 'a', 'b'],
    ])('%s keeps the entries that did not change', (name, entries, same, changed) => {
      const { result, update } = mount(table, { [name]: entries(2) });
      const next = update({ [name]: entries(3) })[name];
      expect(next[same]).toBe(result[name][same]);
      expect(next[changed].width).toBe(3);
      expect(result[name][changed].width).toBe(2);
    });

    it('keeps its entries as the list grows and shrinks', () => {
      const { result, update } = mount(table, { columns: [{ id: 'a' }] });
      const longer = update({ columns: [{ id: 'a' }, { id: 'b' }] }).columns;
      const shorter = update({ columns: [{ id: 'a' }] }).columns;
      expect([longer.length, shorter.length]).toEqual([2, 1]);
      for (const list of [longer, shorter]) expect(list[0]).toBe(result.columns[0]);
    });

    it('keeps an entry that moves', () => {
      const [a, b] = [{ id: 'a' }, { id: 'b' }];
      const { result, update } = mount(table, { columns: [a, b] });
      const { columns } = update({ columns: [b, a] });
      expect(columns[0]).toBe(result.columns[1]);
      expect(columns[1]).toBe(result.columns[0]);
    });

    it("follows the order of a record's entries", () => {
      const { update } = mount(table, { byId: { a: {}, b: {} } });
      expect(Object.keys(update({ byId: { b: {}, a: {} } }).byId)).toEqual(['b', 'a']);
    });

    it('follows a change of shape', () => {
      const { update } = mount(table, { either: [{}] });
      expect(update({ either: { 0: {} } }).either).toStrictEqual({ 0: { width: 1 } });
      expect(update({ either: {} }).either).toStrictEqual({});
      expect(update({ either: [] }).either).toStrictEqual([]);
    });

    it('keeps the branches of a recursive tree that did not change', () => {
      const item = (nested) => nested.setPrototype('list').setDefined('label').setOptions('items', item);
      const menu = (label) => ({ items: [{ items: [{ label: 'a' }] }, { items: [{ label: 'b' }, { label }] }] });
      const { result, update } = mount(box().setOptions('items', item), menu('c'));
      const { items } = update(menu('d'));
      expect(items[0]).toBe(result.items[0]);
      expect(items[1].items[0]).toBe(result.items[1].items[0]);
      expect(items[1].items[1].label).toBe('d');
    });
  });

  describe.each([
    ['declared', table],
    ['extra', box().allowExtraOptions()],
  ])('a %s style', (_, resolver) => {
    it.each([
      ['alone', {}],
      ['merged', { providers: [{ Box: { style: { color: 'red' } } }] }],
    ])('keeps its identity, %s, while its keys are equal', (_, scene) => {
      const { result, update } = mount(resolver, { title: 'a', style: { margin: 0 } }, scene);
      expect(update({ title: 'b', style: { margin: 0 } }).style).toBe(result.style);
      expect(update({ style: { margin: 0 } }).style).toBe(result.style);
      expect(update({ style: { margin: 1 } }).style).toEqual({ ...result.style, margin: 1 });
    });

    it('loses a key that is dropped', () => {
      const { update } = mount(resolver, { style: { margin: 0, top: 0 } });
      expect(update({ style: { margin: 0 } }).style).toStrictEqual({ margin: 0 });
    });

    it('follows the order of its keys, which decides between a shorthand and its parts', () => {
      const { update } = mount(resolver, { style: { margin: 0, marginTop: 1 } });
      expect(Object.keys(update({ style: { marginTop: 1, margin: 0 } }).style)).toEqual(['marginTop', 'margin']);
    });

    it('does not rerun a callback that reads it, while it is equal', () => {
      const reading = resolver.extend().setDefault(
        'keys',
        computed(({ style }) => Object.keys(style)),
      );
      const { result, update } = mount(reading, { style: { margin: 0 } });
      expect(update({ title: 'new', style: { margin: 0 } }).keys).toBe(result.keys);
    });
  });
});
