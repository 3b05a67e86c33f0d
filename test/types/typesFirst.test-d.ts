import type { ComponentProps, ReactNode } from 'react';
import { computed, OptionsResolver, peek, type OutputOf } from 'react-options-resolver/core';
import { expectTypeOf, test } from 'vitest';
import { blank, inputOf, outputOf } from './support.js';

type Size = 'sm' | 'md' | 'lg';
interface ButtonProps {
  label: string;
  size?: Size;
  gap: number;
  icon?: ReactNode;
}
const button = new OptionsResolver<ButtonProps>('Button');

interface Column {
  key: string;
  width?: number;
}
interface TableProps {
  columns: readonly Column[];
  byKey?: Record<string, Column>;
  paging?: { size?: number } | false;
  title?: string;
}
const table = new OptionsResolver<TableProps>('Table');

test('with no call, both sides are the props', () => {
  type Plain = { label: string; size?: Size; gap: number; icon?: ReactNode };
  expectTypeOf(outputOf(button)).toEqualTypeOf<Plain>();
  expectTypeOf(inputOf(button).size).toEqualTypeOf<Size | undefined>();
  button.setDefault('size', 'md');
  button.setAllowedValues('size', ['sm', 'md', 'lg']);
});

test('a default makes a prop optional in the input and present in the output', () => {
  const resolver = button.setDefault('size', 'md').setDefaults({ gap: 4 });
  expectTypeOf(inputOf(resolver)).toEqualTypeOf<{
    label: string;
    size?: Size | undefined;
    gap?: number | undefined;
    icon?: ReactNode;
  }>();
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{ label: string; size: Size; gap: number; icon?: ReactNode }>();
  expectTypeOf(inputOf(button.setRequired('size')).size).toEqualTypeOf<Size>();
  expectTypeOf(outputOf(button.setRequired('size')).size).toEqualTypeOf<Size>();
});

test('a normalizer changes the output', () => {
  const resolver = button.setNormalizer('gap', (_options, gap) => `${gap}px`);
  expectTypeOf(inputOf(resolver).gap).toEqualTypeOf<number>();
  expectTypeOf(outputOf(resolver).gap).toEqualTypeOf<string>();
});

test('names are checked against the props', () => {
  // @ts-expect-error -- no such prop
  button.setDefault('sise', 'md');
  // @ts-expect-error -- no such prop
  button.setDefaults({ size: 'md', sise: 'md' });
  // @ts-expect-error -- no such prop
  button.setRequired(['label', 'sise']);
  // @ts-expect-error -- no such prop
  button.setDefined('sise');
  // @ts-expect-error -- no such prop
  button.define('sise');
  // @ts-expect-error -- no such prop
  button.setOptions('sise', blank());
});

test('defaults, types and values are checked against the props', () => {
  button.setAllowedTypes('size', 'string').setAllowedTypes('icon', 'node').setAllowedTypes('gap', 'int');
  button.setAllowedValues('gap', (gap) => gap > 0);
  // @ts-expect-error -- no `Size`
  button.setDefault('size', 'xl');
  // @ts-expect-error -- no `Size`
  button.setDefaults({ size: 'xl' });
  button.setDefault(
    'size',
    // @ts-expect-error -- no `Size`
    computed(() => 'xl'),
  );
  // @ts-expect-error -- no `Size`
  button.setAllowedValues('size', ['sm', 'xl']);
  // @ts-expect-error -- no `Size`
  button.define('size').allowedValues('sm', 'xl');
  // @ts-expect-error -- a label is no number
  button.setAllowedTypes('label', 'string|int');
  // @ts-expect-error -- a label is no number
  button.define('label').allowedTypes('int');
  // @ts-expect-error -- a label is no date
  button.setAllowedTypes('label', Date);
});

test('callbacks see all props, in any order, and no other name', () => {
  const resolver = button
    .setDefault(
      'size',
      computed((options) => {
        expectTypeOf(options.gap).toEqualTypeOf<number>();
        expectTypeOf(peek(options, 'label')).toEqualTypeOf<string>();
        // @ts-expect-error -- no such prop
        void options.lable;
        // @ts-expect-error -- no such prop
        peek(options, 'lable');
        // @ts-expect-error -- read-only
        options.gap = 1;
        return options.gap > 4 ? 'lg' : 'md';
      }),
    )
    .setDefaults({ gap: computed((options) => options.label.length) });
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{ label: string; size: Size; gap: number; icon?: ReactNode }>();
});

test('a group is checked against its prop', () => {
  const resolver = table
    .setOptions('columns', (column) => column.setPrototype('list').setRequired('key').setDefault('width', 80))
    .setOptions('byKey', (column) => column.setPrototype('record').setDefault('width', 80))
    .setOptions('paging', (paging) => paging.setDefault('size', 10))
    .setAllowedTypes('paging', 'object|bool');
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{
    columns: { key: string; width: number }[];
    byKey: Record<string, { key: string; width: number }>;
    paging: { size: number } | false;
    title?: string;
  }>();
  table.setOptions('columns', new OptionsResolver<Column>().setPrototype('list'));
  // @ts-expect-error -- a column has no such key
  table.setOptions('columns', (column) => column.setDefault('wide', true));
  // @ts-expect-error -- a width is a number
  table.setOptions('columns', (column) => column.setDefault('width', '80px'));
  // @ts-expect-error -- this resolver takes no column
  table.setOptions('columns', blank().setRequired('id'));
  // @ts-expect-error -- a title is no object
  table.setOptions('title', (title) => title);
});

test('a props type may recurse', () => {
  interface Item {
    label: string;
    open?: boolean;
    items?: readonly Item[];
  }
  function items(item: OptionsResolver<Item>) {
    return item.setPrototype('list').setDefault('open', false).setOptions('items', items);
  }
  const menu = new OptionsResolver<{ items: readonly Item[] }>().setOptions('items', items);
  expectTypeOf(outputOf(menu).items[0]!.items[0]!.open).toEqualTypeOf<boolean>();
});

test('unions stay unions', () => {
  type Props = { size?: Size } & ({ kind?: 'button'; onClick: () => void } | { kind: 'link'; href: string });
  const resolver = new OptionsResolver<Props>()
    .setDefaults({ size: 'md', kind: 'button' })
    .setDefined('href')
    .addRule((options) => options.href);
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<
    { size: Size; kind: 'button'; onClick: () => void } | { size: Size; kind: 'link'; href: string }
  >();
  resolver.resolve({ onClick() {} });
  // @ts-expect-error -- a link needs `href`
  resolver.resolve({ kind: 'link' });
  // @ts-expect-error -- the default makes this a button
  resolver.resolve({ href: '/' });
});

test('a default shows in each member of a union that it can reach', () => {
  type Props = { multiple?: false; value?: string | null } | { multiple: true; value?: string[] };
  const picker = new OptionsResolver<Props>().setDefault('multiple', false);
  expectTypeOf(outputOf(picker.setDefault('value', null))).toEqualTypeOf<
    { multiple: false; value: string | null } | { multiple: true; value: string[] | null }
  >();
  expectTypeOf(outputOf(picker.setDefault('value', ['a']))).toEqualTypeOf<
    { multiple: false; value: string | string[] | null } | { multiple: true; value: string[] }
  >();
});

test('an alias may lead into a group', () => {
  const resolver = new OptionsResolver()
    .setOptions('text', (text) => text.setDefault('sort', 'Sort').setDefault('rows', 1))
    .setAlias('sortText', ['text', 'sort'])
    .setAlias('isTall', ['text', 'rows'], (isTall: boolean) => (isTall ? 2 : 1));
  resolver.resolve({ sortText: 'a', isTall: true });
  // @ts-expect-error -- it takes what the member does
  resolver.resolve({ sortText: 1 });
  // @ts-expect-error -- the map must give what the member takes
  resolver.setAlias('other', ['text', 'rows'], (value: string) => value);
});

test('an alias may be one of the props, or a name beside them', () => {
  const resolver = new OptionsResolver<{ size?: Size; small?: boolean }>()
    .setDefault('size', 'md')
    .setAlias('small', 'size', (small) => (small ? 'sm' : 'md'))
    .setAlias('scale', 'size');
  expectTypeOf(inputOf(resolver)).toEqualTypeOf<{
    size?: Size | undefined;
    small?: boolean | undefined;
    scale?: Size | undefined;
  }>();
  expectTypeOf(outputOf(resolver)).toEqualTypeOf<{ size: Size }>();
});

test('extend swaps in wider props, and keeps what the chain has learnt', () => {
  interface IconProps extends ButtonProps {
    round?: boolean;
  }
  const resolver = button.setDefault('size', 'md').extend<IconProps>('IconButton').setDefault('round', true);
  expectTypeOf(outputOf(resolver.remove(['label', 'icon']))).toEqualTypeOf<{
    size: Size;
    gap: number;
    round: boolean;
  }>();
});

test('the props of an element can be the start', () => {
  const resolver = new OptionsResolver<ComponentProps<'button'>>().setDefault('type', 'button').allowExtraOptions();
  expectTypeOf(outputOf(resolver).type).toEqualTypeOf<'button' | 'submit' | 'reset'>();
  expectTypeOf(outputOf(resolver).disabled).toEqualTypeOf<boolean | undefined>();
});

test('OptionsResolver<Props> is any resolver that began with those props', () => {
  const chain = button.setDefault('size', 'md').setNormalizer('gap', (_options, gap) => `${gap}px`);
  expectTypeOf(chain).toExtend<OptionsResolver<ButtonProps>>();
  expectTypeOf(chain).toExtend<OptionsResolver>();
  expectTypeOf(table).not.toExtend<OptionsResolver<ButtonProps>>();
  const configure = (resolver: OptionsResolver<ButtonProps>) => resolver.setDefault('size', 'md');
  expectTypeOf<OutputOf<typeof configure>['size']>().toEqualTypeOf<Size>();
  configure(chain);
});
