import { computed, OptionsResolver, type InputOf, type OutputOf } from 'react-options-resolver/core';
import { expectTypeOf, test } from 'vitest';
import { blank, inputOf, outputOf } from './support.js';

const column = blank().setRequired<{ key: string }>('key').setDefault('width', 80);
type ColumnIn = { key: string; width?: number | undefined };
type ColumnOut = { key: string; width: number };

test('the returned resolver types a group, which is always in the output', () => {
  const resolver = blank().setOptions('grid', (grid) => grid.setDefault('rows', 1));
  expectTypeOf(inputOf(resolver)).toEqualTypeOf<{ grid?: { rows?: number | undefined } | undefined }>();
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{ grid: { rows: number } }>();
  // @ts-expect-error -- undeclared in the group
  resolver.resolve({ grid: { row: 1 } });
});

test('a plain group that holds a missing option must be given, unless it has a default', () => {
  const resolver = blank().setOptions('first', column);
  expectTypeOf(inputOf(resolver)).toEqualTypeOf<{ first: ColumnIn }>();
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{ first: ColumnOut }>();
  expectTypeOf(inputOf(blank().setOptions('table', resolver))).toEqualTypeOf<{ table: { first: ColumnIn } }>();
  type Optional = { first?: ColumnIn | undefined };
  expectTypeOf(inputOf(resolver.setDefault('first', { key: 'id' }))).toEqualTypeOf<Optional>();
  expectTypeOf(
    inputOf(blank().setDefault('first', { key: 'id' }).setOptions('first', column)),
  ).toEqualTypeOf<Optional>();
  // @ts-expect-error -- the default lacks `key`
  resolver.setDefault('first', { width: 1 });
});

test('a prototype makes a list, a record or either', () => {
  const list = blank().setOptions('columns', column.setPrototype('list'));
  expectTypeOf(inputOf(list)).toEqualTypeOf<{ columns?: readonly ColumnIn[] | undefined }>();
  expectTypeOf(outputOf(list)).toEqualTypeOf<{ columns: ColumnOut[] }>();
  expectTypeOf(inputOf(list.setRequired('columns'))).toEqualTypeOf<{ columns: readonly ColumnIn[] }>();

  const record = blank().setOptions('columns', column.setPrototype('record'));
  expectTypeOf(inputOf(record)).toEqualTypeOf<{ columns?: Record<string, ColumnIn> | undefined }>();
  expectTypeOf(outputOf(record)).toEqualTypeOf<{ columns: Record<string, ColumnOut> }>();

  const either = blank().setOptions('columns', column.setPrototype(true));
  expectTypeOf(inputOf(either).columns).toEqualTypeOf<readonly ColumnIn[] | Record<string, ColumnIn> | undefined>();
  expectTypeOf(outputOf(either).columns).toEqualTypeOf<ColumnOut[] | Record<string, ColumnOut>>();

  const plain = blank().setOptions('columns', column.setPrototype('list').setPrototype(false));
  expectTypeOf(outputOf(plain)).toEqualTypeOf<{ columns: ColumnOut }>();
  // @ts-expect-error -- no such kind
  column.setPrototype('map');
});

test('repeated calls add up', () => {
  const resolver = blank()
    .setOptions('columns', column)
    .setOptions('columns', (entry) => entry.setPrototype('list').setAllowedValues('key', ['id', 'name']))
    .setOptions('columns', blank().setDefault('hidden', false));
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{
    columns: { key: 'id' | 'name'; width: number; hidden: boolean }[];
  }>();
  const removed = resolver.setOptions('columns', (entry) => entry.remove(['key', 'width']));
  expectTypeOf(outputOf(removed)).toEqualTypeOf<{ columns: { hidden: boolean }[] }>();
});

test('allowed types that are no objects join the union', () => {
  const resolver = blank()
    .setOptions('paging', (paging) => paging.setDefault('size', 10))
    .setAllowedTypes('paging', ['object', 'bool', 'null']);
  expectTypeOf(inputOf(resolver).paging).toEqualTypeOf<{ size?: number | undefined } | boolean | null | undefined>();
  expectTypeOf(outputOf(resolver.setDefault('paging', false)).paging).toEqualTypeOf<
    { size: number } | boolean | null
  >();
  const list = blank().setOptions('columns', column.setPrototype('list')).setAllowedTypes('columns', 'array|null');
  expectTypeOf(outputOf(list).columns).toEqualTypeOf<ColumnOut[] | null>();
});

test('a callback reads the parent, and a normalizer gets the resolved group', () => {
  const resolver = blank()
    .setDefault('dense', false)
    .setOptions('grid', (grid, parent) => {
      expectTypeOf(parent.dense).toEqualTypeOf<boolean>();
      expectTypeOf(parent.later).toBeUnknown();
      // @ts-expect-error -- read-only
      parent.dense = true;
      return grid.setDefault('gap', parent.dense ? 4 : 8);
    })
    .setDefault(
      'margin',
      computed((options) => options.grid.gap),
    )
    .setNormalizer('grid', (_options, grid) => [grid.gap]);
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{ dense: boolean; grid: number[]; margin: number }>();
});

test('a callback that returns nothing gives unknown', () => {
  const resolver = blank().setOptions('grid', (grid) => {
    grid.setDefault('rows', 1);
  });
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{ grid: unknown }>();
  // @ts-expect-error -- neither a callback nor a resolver
  blank().setOptions('grid', { rows: 1 });
});

test('a group recurses through a list or a record, with no annotation', () => {
  function menuItems(item: OptionsResolver) {
    return item.setPrototype('list').setRequired<{ label: string }>('label').setOptions('items', menuItems);
  }
  const menu = new OptionsResolver('Menu').setOptions('items', menuItems);
  type Item = OutputOf<typeof menu>['items'][number];
  expectTypeOf<Item['items'][number]['items'][number]['label']>().toEqualTypeOf<string>();
  const input: InputOf<typeof menu> = { items: [{ label: 'a', items: [{ label: 'b' }] }] };
  menu.resolve(input);
  // @ts-expect-error -- a label is missing, three levels down
  menu.resolve({ items: [{ label: 'a', items: [{ label: 'b', items: [{}] }] }] });

  function folders(folder: OptionsResolver) {
    return folder.setPrototype('record').setDefault('open', false).setOptions('folders', folders);
  }
  const tree = outputOf(blank().setOptions('folders', folders));
  expectTypeOf(tree.folders.a!.folders.b!.open).toEqualTypeOf<boolean>();
});
