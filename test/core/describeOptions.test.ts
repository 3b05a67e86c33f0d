import { computed, describeOptions, OptionsResolver } from 'react-options-resolver/core';
import { describe, expect, it, vi } from 'vitest';
import { box, watchConsole } from './support/resolving.js';

const describeOne = (resolver, name) => describeOptions(resolver).find((option) => option.name === name);

describe('describeOptions', () => {
  it('lists options and aliases in order of declaration', () => {
    const resolver = box()
      .setDefined(['z', '1'])
      .setAlias('old', 'z')
      .setRequired('a')
      .setDefault('z', 1)
      .setDefined('gone')
      .remove('gone');
    expect(describeOptions(resolver).map(({ name }) => name)).toEqual(['z', '1', 'old', 'a']);
    expect(describeOne(resolver, 'old')).toMatchObject({ aliasOf: 'z', required: false, computed: false });
  });

  it('says no more than was declared', () => {
    expect(describeOptions(new OptionsResolver().setDefined('a'))).toEqual([
      { name: 'a', required: false, computed: false },
    ]);
  });

  it('gives types and values as declared', () => {
    const [predicate, schema] = [() => true, box()];
    const resolver = box()
      .setRequired('a')
      .setAllowedTypes('a', 'int|null')
      .addAllowedTypes('a', Date)
      .setAllowedValues('a', [1, predicate, schema])
      .setInfo('a', 'Text');
    expect(describeOne(resolver, 'a')).toEqual({
      name: 'a',
      required: true,
      computed: false,
      types: ['int|null', Date],
      values: [1, predicate, schema],
      info: 'Text',
      definedBy: 'Box',
    });
  });

  it('gives a static default, and only marks a computed one', () => {
    const compute = vi.fn();
    const resolver = box().setDefaults({ a: null, b: 1 }).setDefault('b', computed(compute));
    expect(describeOptions(resolver).map((option) => [option.computed, option.defaultValue])).toEqual([
      [false, null],
      [true, undefined],
    ]);
    expect(compute).not.toHaveBeenCalled();
  });

  it('tells a conditional deprecation from a plain one', () => {
    const resolver = box()
      .setDefined(['a', 'b'])
      .setDeprecated('a', 'acme-ui', '2.0', 'Use c.')
      .setDeprecated('b', 'acme-ui', '3.0', () => '');
    expect(describeOptions(resolver).map((option) => option.deprecated)).toEqual([
      { packageName: 'acme-ui', version: '2.0', message: 'Use c.', conditional: false },
      { packageName: 'acme-ui', version: '3.0', conditional: true },
    ]);
  });

  it('names the ancestor that first declared an option', () => {
    const resolver = box().setDefined('a').extend('Card').setDefined('b').extend('Tile').setDefaults({ a: 1, c: 1 });
    expect(describeOptions(resolver).map((option) => option.definedBy)).toEqual(['Box', 'Card', 'Tile']);
  });

  it.each(['list', 'record', true])('lists the options of a %s prototype', (kind) => {
    const resolver = box().setOptions('rows', (row) => row.setPrototype(kind).setRequired('id'));
    expect(describeOne(resolver, 'rows')).toMatchObject({ prototype: kind, options: [{ name: 'id', required: true }] });
  });

  it("builds a group against the parent's defaults, though a required option has none", () => {
    const { warn } = watchConsole();
    const resolver = box()
      .setRequired('id')
      .setDefault('size', 2)
      .setDeprecated('size', 'acme-ui', '2.0')
      .setDefault(
        'double',
        computed((options) => options.size * 2),
      )
      .setOptions('pad', (pad, parent) => pad.setDefaults({ x: parent.double, y: parent.id ?? 'none' }));
    resolver.validate({ id: 1, size: 5 });
    expect(describeOne(resolver, 'pad').options.map((option) => option.defaultValue)).toEqual([4, 'none']);
    expect(warn).not.toHaveBeenCalled();
  });

  it("ends where a group's callback comes round again", () => {
    const menu = (item) => item.setPrototype('list').setRequired('label').setOptions('items', menu);
    const [label, items] = describeOne(box().setOptions('items', menu), 'items').options;
    expect(label.name).toBe('label');
    expect(items).toMatchObject({ name: 'items', recursive: true });
    expect(items.options).toBeUndefined();
  });

  it('ends where the recursion goes through new closures', () => {
    const tree = (node) =>
      node
        .setOptions('left', (left) => tree(left.setPrototype('list')))
        .setOptions('right', (right) => tree(right.setPrototype('list')));
    expect(JSON.stringify(describeOptions(tree(box())))).toContain('"recursive":true');
  });

  it('does not take one callback in two places for recursion', () => {
    const point = (nested) => nested.setDefault('x', 0);
    expect(describeOptions(box().setOptions('from', point).setOptions('to', point))).toMatchObject([
      { options: [{ name: 'x' }] },
      { options: [{ name: 'x' }] },
    ]);
  });
});
