import { runInNewContext } from 'node:vm';
import { createRef, forwardRef } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { deepFreeze } from '../core/support/data.js';
import { box, mount } from './support/rendering.js';

/** The result of frozen layers, lowest first: any number of providers, then props. */
function merged(resolver, ...layers) {
  const props = deepFreeze(layers).at(-1);
  return mount(resolver, props, { providers: layers.slice(0, -1).map((Box) => ({ Box })) }).result;
}

describe.each([
  ['declared', box().setDefined(['className', 'style'])],
  ['extra', box().allowExtraOptions()],
])('a %s', (_, resolver) => {
  const mergedAt = (name, ...values) => merged(resolver, ...values.map((value) => ({ [name]: value })))[name];

  it('className is joined through all layers, lower first', () => {
    const providers = [{ Box: { className: 'a' } }, { Box: { className: 'b' } }];
    const { result } = mount(resolver, { className: 'd' }, { providers, defaults: { className: 'c' } });
    expect(result.className).toBe('a b c d');
  });

  it('className gets no space from an empty one', () => {
    expect(mergedAt('className', '', 'a', '')).toBe('a');
  });

  it('className is replaced unless both are strings', () => {
    const byState = () => 'open';
    expect(mergedAt('className', 'a', byState)).toBe(byState);
    expect(mergedAt('className', byState, 'b')).toBe('b');
    expect(mergedAt('className', 'a', null)).toBeNull();
  });

  it('style is merged by key, one level deep', () => {
    const lower = { color: 'red', margin: 0, hover: { a: 1 } };
    expect(mergedAt('style', lower, { margin: 4, hover: { b: 2 } })).toEqual({
      color: 'red',
      margin: 4,
      hover: { b: 2 },
    });
  });

  it('style keeps a lower key under undefined, but not under null', () => {
    expect(mergedAt('style', { top: 1, left: 1 }, { top: undefined, left: null })).toEqual({ top: 1, left: null });
  });

  it('style is merged with one from another frame', () => {
    expect(mergedAt('style', { top: 1 }, runInNewContext('({ left: 2 })'))).toEqual({ top: 1, left: 2 });
  });

  it.each([[null], [[{ left: 2 }]], [new (class Sheet {})()]])('style is replaced by %o, and replaces it', (other) => {
    expect(mergedAt('style', { top: 1 }, other)).toBe(other);
    expect(mergedAt('style', other, { top: 1 })).toStrictEqual({ top: 1 });
  });

  it('style gets no prototype from a __proto__ key', () => {
    const style = mergedAt('style', { top: 1 }, JSON.parse('{ "__proto__": { "admin": true } }'));
    expect(Object.getPrototypeOf(style)).toBe(Object.prototype);
  });
});

describe("the resolver's own default", () => {
  it('is never merged', () => {
    const resolver = box()
      .setDefaults({ className: 'own', style: { top: 0 }, tags: 'own', pad: { x: 5 } })
      .setMerger('tags', (lower, higher) => lower + higher)
      .setOptions('pad', (pad) => pad.setDefined(['x', 'y']));
    const given = { className: 'a', style: { left: 1 }, tags: 'a', pad: { y: 1 } };
    expect(merged(resolver, given)).toEqual(given);
    expect(merged(resolver, given, {})).toEqual(given);
  });
});

describe('groups in layers', () => {
  const side = (nested) => nested.setDefaults({ side: 'bottom', ticks: 5 }).setDefined(['className', 'style', 'meta']);
  const chart = box()
    .setDefined('meta')
    .setOptions('axis', (axis) => side(axis).setOptions('label', side))
    .setAllowedTypes('axis', ['object', 'bool'])
    .setOptions('list', (entry) => side(entry).setPrototype('list'))
    .setOptions('record', (entry) => side(entry).setPrototype('record'))
    .setOptions('either', (entry) => entry.setDefined('a').setPrototype(true));

  it('are merged by their own options, at any depth', () => {
    const { axis } = merged(
      chart,
      { axis: { side: 'top', label: { ticks: 1 } } },
      { axis: { ticks: 9, label: { side: 'left' } } },
    );
    expect(axis).toEqual({ side: 'top', ticks: 9, label: { side: 'left', ticks: 1 } });
  });

  it('leave an object that is no group to the highest layer', () => {
    const result = merged(
      chart,
      { meta: { a: 1 }, axis: { meta: { a: 1 } } },
      { meta: { b: 2 }, axis: { meta: { b: 2 } } },
    );
    expect([result.meta, result.axis.meta]).toEqual([{ b: 2 }, { b: 2 }]);
  });

  it('join classes and merge styles, in entries too', () => {
    const layer = (values) => ({ axis: values, record: { x: values } });
    const { axis, record } = merged(
      chart,
      layer({ className: 'a', style: { top: 1 } }),
      layer({ className: 'b', style: { left: 2 } }),
    );
    for (const one of [axis, record.x]) expect(one).toMatchObject({ className: 'a b', style: { top: 1, left: 2 } });
  });

  it('merge a record by its entries', () => {
    const lower = { record: { x: { side: 'top' }, y: { ticks: 1 } } };
    expect(merged(chart, lower, { record: { x: { ticks: 9 }, y: undefined, z: {} } }).record).toEqual({
      x: { side: 'top', ticks: 9 },
      y: { side: 'bottom', ticks: 1 },
      z: { side: 'bottom', ticks: 5 },
    });
  });

  it('replace a list', () => {
    const lower = { list: [{ side: 'top' }, {}] };
    expect(merged(chart, lower, { list: [{ ticks: 9 }] }).list).toEqual([{ side: 'bottom', ticks: 9 }]);
    expect(merged(chart, lower, { list: [] }).list).toEqual([]);
  });

  it('take the shape of the highest layer, where either will do', () => {
    expect(merged(chart, { either: [{ a: 1 }] }, { either: { 0: {} } }).either).toStrictEqual({ 0: {} });
    expect(merged(chart, { either: { 0: { a: 1 } } }, { either: [{}] }).either).toStrictEqual([{}]);
  });

  it('are cut off by an admitted value that is no object', () => {
    expect(merged(chart, { axis: { side: 'top' } }, { axis: false }).axis).toBe(false);
    expect(merged(chart, { axis: { side: 'top' } }, { axis: false }, { axis: {} }).axis.side).toBe('bottom');
  });

  it('blame each fault on its own layer, and may share out their required options', () => {
    const resolver = box().setOptions('pad', (pad) =>
      pad.setRequired(['x', 'y']).setAllowedTypes('x', 'int').setAllowedTypes('y', 'int'),
    );
    expect(mount(resolver, { pad: { x: '' } }, { providers: [{ Box: { pad: { y: '' } } }] }).issues.sort()).toEqual([
      'invalid_type pad.x from props',
      'invalid_type pad.y from provider',
    ]);
  });

  it("are merged in a rule's given", () => {
    const seen = [];
    const resolver = chart.extend().addRule((_, given) => void seen.push(given.axis, given.record));
    merged(resolver, { axis: { side: 'top' }, record: { x: { ticks: 1 } } }, { axis: { ticks: 9 }, record: { y: {} } });
    expect(seen).toEqual([
      { side: 'top', ticks: 9 },
      { x: { ticks: 1 }, y: {} },
    ]);
  });
});

describe('a merger', () => {
  it('folds the layers that give the option, from the lowest', () => {
    const resolver = box()
      .setDefined('a')
      .setMerger('a', (lower, higher) => `(${lower}+${higher})`);
    expect(merged(resolver, { a: 1 }, { a: null }, { a: undefined }, { a: 3 }).a).toBe('((1+null)+3)');
  });

  it('is not called for one layer', () => {
    const merger = vi.fn();
    expect(merged(box().setDefined('a').setMerger('a', merger), { a: 1 }, {}).a).toBe(1);
    expect(merger).not.toHaveBeenCalled();
  });

  it.each([
    ['className', 'a', 'b'],
    ['style', { top: 1 }, { left: 2 }],
    ['pad', { x: 1 }, { y: 2 }],
  ])('replaces the merging of %s', (name, lower, higher) => {
    const resolver = box()
      .setDefined(['className', 'style'])
      .setOptions('pad', (pad) => pad.setDefined(['x', 'y']))
      .setMerger(name, (_, higher) => higher);
    expect(merged(resolver, { [name]: lower }, { [name]: higher })[name]).toEqual(higher);
  });

  it('can join lists, whose entries are then resolved', () => {
    const resolver = box()
      .setOptions('rows', (row) => row.setPrototype('list').setDefault('height', 1))
      .setMerger('rows', (lower, higher) => [...lower, ...higher]);
    expect(merged(resolver, { rows: [{}] }, { rows: [{ height: 2 }] }).rows).toEqual([{ height: 1 }, { height: 2 }]);
  });

  it('works inside a group, after aliases', () => {
    const resolver = box().setOptions('pad', (pad) =>
      pad
        .setDefined('x')
        .setAlias('left', 'x', Number)
        .setMerger('x', (lower, higher) => lower + higher),
    );
    expect(merged(resolver, { pad: { left: '1' } }, { pad: { x: 2 } }).pad).toEqual({ x: 3 });
  });

  it('has its result checked and normalized', () => {
    const resolver = box()
      .setDefined('a')
      .setMerger('a', (lower, higher) => lower + higher)
      .setAllowedValues('a', [1, 2])
      .setNormalizer('a', (_, value) => [value]);
    const { result, issues } = mount(resolver, { a: 2 }, { defaults: { a: 1 } });
    expect(result.a).toEqual([3]);
    expect(issues).toEqual(['invalid_value a from props']);
  });
});

describe('a value that no declaration opens', () => {
  const cyclic = (value) => Object.assign(value, { default: value });

  it.each([
    ['a component that holds itself', () => cyclic(forwardRef((_props, _ref) => null))],
    ['an object that holds itself', () => cyclic({})],
    ['an element', () => <b />],
    ['a ref', createRef],
    ['a DOM node', () => document.createElement('a')],
  ])('comes through layers as it is: %s', (_, create) => {
    const [lower, value] = [create(), create()];
    const scene = () => ({ providers: [{ Box: { as: lower } }, { Box: { as: value } }] });
    const { result, update, issues } = mount(box().setDefault('as', 'a'), {}, scene());
    expect(result.as).toBe(value);
    expect(update({}, scene()).as).toBe(value);
    expect(issues).toEqual([]);
  });
});
