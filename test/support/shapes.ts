// Props types, as the build plugin writes them down.
import { setPropsType } from 'react-options-resolver/compiled/1';
import { OptionsResolver } from 'react-options-resolver/core';

export const text = { types: ['string'] };
export const number = { types: ['number'] };
export const oneOf = (...values) => ({ values });
export const listOf = (item) => ({ lists: [item] });
export const recordOf = (index) => ({ objects: [{ props: {}, index }] });
export const needed = (shape, more = {}) => ({ shape, required: true, ...more });

/** An object type. A member is a shape, or what `needed` gives. */
export const object = (members, more = {}) => ({
  objects: [
    {
      props: Object.fromEntries(
        Object.entries(members).map(([name, one]) => [name, 'shape' in one ? one : { shape: one }]),
      ),
      ...more,
    },
  ],
});
export const either = (...shapes) => ({ objects: shapes.flatMap(({ objects }) => objects) });

export const typed = (shape, name = 'Box') => setPropsType(new OptionsResolver(name), shape);

/** `type Tree = string | Tree[]` */
export const tree = {
  types: ['string'],
  get lists() {
    return [tree];
  },
};

/** `interface Item { label: string; items?: Item[] }` */
export const item = object({
  label: needed(text),
  items: {
    get lists() {
      return [item];
    },
  },
});

/** One of each kind of type. */
export const chart = () =>
  typed(
    object(
      {
        title: needed(text, { info: 'Above it.' }),
        size: oneOf('sm', 'md'),
        small: { shape: { types: ['boolean'] }, deprecated: 'Use `size`.' },
        width: { types: ['number'], values: ['auto'] },
        gap: { patterns: ['^\\d+px$'] },
        tags: listOf(text),
        range: { tuples: [{ items: [number, number], min: 2 }] },
        items: listOf(item),
        mark: either(object({ kind: needed(oneOf('dot')), radius: number }), object({ kind: needed(oneOf('bar')) })),
        tree,
        data: { loose: true },
        onPick: { types: ['function'] },
      },
      { foreign: ['id', 'rowSpan'] },
    ),
    'Chart',
  )
    .setDefault('size', 'md')
    .allowRestProps();

/** `{ href: string; kind: 'link' } | { kind?: 'button'; busy?: boolean }` */
export const action = () =>
  typed(
    either(
      object({ kind: needed(oneOf('link')), href: needed(text) }),
      object({ kind: oneOf('button'), busy: { types: ['boolean'] } }),
    ),
    'Action',
  ).setDefault('kind', 'button');
