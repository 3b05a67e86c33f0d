import { resolveProps } from 'react-options-resolver';
import { describe, expect, it } from 'vitest';
import { box, mount } from './support/rendering.js';

const item = (group) =>
  group
    .setDefined(['id', 'style', 'note'])
    .setDefault('width', 1)
    .setOptions('meta', (meta) => meta.setDefined('by'));
const list = box()
  .setDefined('title')
  .setOptions('items', (group) => item(group.setPrototype(true)))
  .setOptions('grid', (grid) => grid.setDefault('rows', 1));
const row = (id) => ({ id, width: 2, note: undefined, style: { top: 0 }, meta: { by: 'x' } });

describe.each([true, false])("with check={%s}, a component gets the caller's own", (check) => {
  it('rows, list and group where nothing was filled in', () => {
    const props = { items: [row(1), row(2)], grid: { rows: 2 } };
    for (const result of [mount(list, props, { check }).result, resolveProps(list, props, { check })]) {
      expect(result.items).toBe(props.items);
      expect(result.grid).toBe(props.grid);
    }
  });

  it('row beside one that was filled in, in a record too', () => {
    const [whole, bare] = [row(1), { id: 2 }];
    const { result, update } = mount(list, { items: [whole, bare] }, { check });
    expect([result.items[0] === whole, result.items[1].width, bare]).toEqual([true, 1, { id: 2 }]);
    expect(update({ items: { whole, bare } }).items.whole).toBe(whole);
  });

  it('row after equal rows were fetched again', () => {
    const items = [row(1)];
    expect(mount(list, { items: [row(1)] }, { check }).update({ items }).items[0]).toBe(items[0]);
  });

  it('group from the last render while an inline one is equal, unless that was edited since', () => {
    const grid = { rows: 2 };
    const { update } = mount(list, { grid }, { check });
    expect(update({ grid: { rows: 2 } }).grid).toBe(grid);
    grid.rows = 3;
    expect(update({ grid: { rows: 2 } }).grid).toEqual({ rows: 2 });
  });
});

it('`resolve` still copies, so that its result is no part of the input', () => {
  const items = [row(1)];
  expect(list.resolve({ items }).items[0]).not.toBe(items[0]);
});
