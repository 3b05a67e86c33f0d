import { describeOptions, describeResolver } from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { action, chart, item, listOf, needed, number, object, oneOf, text, typed } from '../support/shapes.js';

const byName = ({ options }) => Object.fromEntries(options.map((option) => [option.name, option]));

describe('a props type is described', () => {
  it('as the same checks would be if they were written by hand', () => {
    expect(byName(describeResolver(chart()))).toMatchObject({
      title: { required: true, mustBeGiven: true, types: ['string'], info: 'Above it.', definedBy: 'Chart' },
      size: { required: false, values: ['sm', 'md'], defaultValue: 'md' },
      small: { types: ['boolean'], deprecated: { message: 'Use `size`.', conditional: false } },
      tags: { types: ['string[]'] },
      items: { group: 'items', mustBeGiven: false },
    });
  });

  it('with a shape where those cannot say it', () => {
    const description = describeResolver(chart());
    const { width, range, mark, tree, data } = byName(description);
    expect([width, range, mark, tree, data].map(({ shape }) => shape.text)).toEqual([
      '"auto" | number',
      '[number, number]',
      '{ kind: "dot"; radius?: number } | { kind: "bar" }',
      expect.stringMatching(/^string \| \(string \| .*\)\[]$/),
      'any',
    ]);
    expect(mark.shape.objects.map((key) => description.groups[key].options[0].values)).toEqual([['dot'], ['bar']]);
    expect(description.shapes[tree.shape.ref]).toEqual({ types: ['string'], lists: [{ ref: 'tree' }] });
    expect(description.groups.items).toMatchObject({
      prototype: 'list',
      fromType: true,
      options: [{}, { group: 'items' }],
    });
    expect(description.foreign).toEqual(['id', 'rowSpan']);
  });

  it('in a text that fits on a line', () => {
    const wide = object(Object.fromEntries([...'abcdef'].map((name) => [name, oneOf('first', 'second')])));
    const many = { ...text, ...oneOf(...Array(50).keys()) };
    const { options } = describeResolver(typed(object({ a: { ...wide, ...oneOf(1) }, many })));
    expect(options.map(({ shape }) => shape.text)).toEqual(['1 | object', '0 | 1 | 2 | 3 | 4 | 5 | … | string']);
  });

  it('under what the chain says', () => {
    const resolver = typed(object({ a: needed(number, { info: 'Typed.' }), b: needed(text), c: text, d: text }))
      .setDefined(['a', 'c', 'd'])
      .setAllowedTypes('a', 'int')
      .setInfo('a', 'Written.')
      .setDefault('b', 'x')
      .setAllowedValues('c', Boolean)
      .remove('d');
    const { a, b, c, d } = byName(describeResolver(resolver));
    expect([a, b, c, d]).toMatchObject([
      { types: ['int'], info: 'Written.', mustBeGiven: true },
      { required: true, mustBeGiven: false },
      { types: ['string'], values: [Boolean] },
      undefined,
    ]);
  });

  it("in the chain's groups, each by its own type", () => {
    const list = (group) => group.setPrototype('list');
    const resolver = typed(object({ a: listOf(item), b: { ...listOf(object({ x: number })), ...oneOf(false) } }))
      .setOptions('a', list)
      .setOptions('b', list);
    const { options, groups } = describeResolver(resolver);
    expect(options.map(({ group }) => Object.keys(byName(groups[group])))).toEqual([['label', 'items'], ['x']]);
    expect(options[1].shape.values).toEqual([false]);
  });

  it('by its members, if it is a union', () => {
    const description = describeResolver(action());
    expect(byName(description)).toMatchObject({ kind: { values: ['link', 'button'] }, href: { mustBeGiven: false } });
    const needs = (key) => description.groups[key].options.map(({ name, mustBeGiven }) => `${name} ${mustBeGiven}`);
    expect(description.variants.map(needs)).toEqual([
      ['kind true', 'href true'],
      ['kind false', 'busy false'],
    ]);
  });

  it('by describeOptions too', () => {
    expect(byName({ options: describeOptions(chart()) })).toMatchObject({
      title: { required: true, types: ['string'], info: 'Above it.' },
      width: { shape: { text: '"auto" | number' } },
      items: { prototype: 'list', options: [{ name: 'label', required: true }, { recursive: true }] },
    });
  });
});
