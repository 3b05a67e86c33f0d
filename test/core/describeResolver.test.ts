import { computed, describeResolver, OptionsResolver, peek } from 'react-options-resolver/core';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { box, loadIn, watchConsole } from './support/resolving.js';

const optionOf = (owner, name) => owner.options.find((option) => option.name === name);
const groupsOf = (resolver) => describeResolver(resolver).groups;

/** The group at the end of a path of option names. */
function groupAt(resolver, ...path) {
  const description = describeResolver(resolver);
  return path.reduce((owner, name) => description.groups[optionOf(owner, name).group], description);
}

describe('describeResolver', () => {
  it('says no more than was declared', () => {
    expect(describeResolver(new OptionsResolver().setDefined('a'))).toStrictEqual({
      ancestors: [],
      options: [
        {
          name: 'a',
          required: false,
          mustBeGiven: false,
          computed: false,
          validator: false,
          normalizers: 0,
          merger: false,
        },
      ],
      extras: 'none',
      ignoresUndeclared: false,
      removed: [],
      rules: 0,
      groups: {},
    });
  });

  it('tells the name, ancestors, extras, ignored and removed names, and rules', () => {
    const resolver = box()
      .setDefined(['a', 'b', 'c'])
      .addRule(() => undefined)
      .extend('Card')
      .extend('Tile')
      .remove(['a', 'b'])
      .setDefined('b')
      .allowExtraOptions((name) => name.startsWith('on'))
      .setIgnoreUndefined()
      .addRule(() => undefined);
    expect(describeResolver(resolver)).toMatchObject({
      name: 'Tile',
      ancestors: ['Box', 'Card'],
      extras: 'filtered',
      ignoresUndeclared: true,
      removed: ['a'],
      rules: 2,
    });
    expect(describeResolver(box().allowRestProps()).extras).toBe('all');
  });

  it('tells all of an option, and runs none of its callbacks', () => {
    const callback = vi.fn();
    const resolver = box()
      .setRequired('a')
      .setDefault('a', computed(callback))
      .setAllowedTypes('a', ['int|null', Date])
      .setAllowedValues('a', [1, callback])
      .setNormalizer('a', callback)
      .addNormalizer('a', callback)
      .setMerger('a', callback)
      .setInfo('a', 'Text')
      .setDeprecated('a', 'acme-ui', '3.0', callback)
      .setAlias('old', 'a', callback)
      .setDeprecated('old', 'acme-ui', '2.0', 'Use a.');
    const [a, old] = describeResolver(resolver).options;
    expect(a).toStrictEqual({
      name: 'a',
      required: true,
      mustBeGiven: false,
      computed: true,
      definedBy: 'Box',
      types: ['int|null', Date],
      values: [1, callback],
      validator: false,
      normalizers: 2,
      merger: true,
      info: 'Text',
      deprecated: { packageName: 'acme-ui', version: '3.0', conditional: true },
    });
    expect(old).toMatchObject({ aliasOf: 'a', map: callback, deprecated: { message: 'Use a.', conditional: false } });
    expect(callback).not.toHaveBeenCalled();
  });

  it('names the descendant that overrode a default', () => {
    const card = box().setDefaults({ a: 1, b: 1, c: 1 }).extend('Card').setDefaults({ a: 2, d: 1 });
    const tile = card.extend('Tile').setDefault('b', undefined).extend().setDefault('e', 1);
    expect(describeResolver(tile).options.map((option) => [option.definedBy, option.overriddenBy])).toEqual([
      ['Box', 'Card'],
      ['Box', 'Tile'],
      ['Box', undefined],
      ['Card', undefined],
      ['Tile', undefined],
    ]);
  });

  it.each([
    ['required', (r) => r.setRequired('a'), true],
    ['required with a default', (r) => r.setRequired('a').setDefault('a', 1), false],
    ['of a wrong default', (r) => r.setDefault('a', null).setAllowedTypes('a', 'string'), true],
    ['a group with a required member', (r) => r.setOptions('a', (a) => a.setRequired('b')), true],
    ['that, with a default', (r) => r.setOptions('a', (a) => a.setRequired('b')).setDefault('a', { b: 1 }), false],
    ['that, with a short default', (r) => r.setOptions('a', (a) => a.setRequired('b')).setDefault('a', {}), true],
    ['a list with a required member', (r) => r.setOptions('a', (a) => a.setPrototype('list').setRequired('b')), false],
  ])('knows whether an option must be given when it is %s', (_, configure, mustBeGiven) => {
    const resolver = configure(box());
    expect(describeResolver(resolver).options[0].mustBeGiven).toBe(mustBeGiven);
    expect(resolver.validate({}).ok).toBe(!mustBeGiven);
  });

  it('neither locks the resolver nor shares its lists', () => {
    const resolver = box().setDefined('a').setAllowedValues('a', [1]);
    describeResolver(resolver).options[0].values.push(2);
    expect(resolver.setDefined('b').validate({ a: 2 }).ok).toBe(false);
  });

  it('reads a resolver of another copy of the package', async () => {
    const other = await loadIn('test', () => import('react-options-resolver/core'));
    const resolver = box().setOptions('pad', (pad, parent) => pad.setDefault('x', parent.size));
    resolver.setDefault('size', 2);
    expect(other.describeResolver(resolver)).toEqual(describeResolver(resolver));
  });

  it('refuses what is no resolver', () => {
    expect(() => describeResolver({})).toThrow('Expected an OptionsResolver, but got {}.');
  });
});

describe("describeResolver's groups", () => {
  it('have all that a resolver has', () => {
    const address = new OptionsResolver('Place').setDefined('x').extend('Address').remove('x').allowExtraOptions();
    const resolver = box()
      .setOptions('to', address)
      .setOptions('to', (to) => to.setPrototype('record').addRule(() => undefined));
    expect(groupsOf(resolver)).toStrictEqual({
      to: {
        name: 'Address',
        ancestors: ['Place'],
        options: [],
        extras: 'all',
        ignoresUndeclared: false,
        removed: ['x'],
        rules: 1,
        prototype: 'record',
        readsParent: false,
        opaque: false,
      },
    });
  });

  it("are built against the parent's defaults, and tell that they read it", () => {
    const { warn } = watchConsole();
    const resolver = box()
      .setDefault('size', 2)
      .setDeprecated('size', 'acme-ui', '2.0')
      .setOptions('a', (a, parent) => a.setDefault('x', parent.size))
      .setOptions('b', (b, parent) => b.setDefault('y', peek(parent, 'size')))
      .setOptions('c', (c, _parent) => c.setDefault('z', 1));
    resolver.validate({ size: 5, a: {}, b: {} });
    const groups = Object.values(groupsOf(resolver));
    expect(groups.map((group) => [group.readsParent, group.options[0].defaultValue])).toEqual([
      [true, 2],
      [true, 2],
      [false, 1],
    ]);
    expect(warn).not.toHaveBeenCalled();
  });

  it('are opaque where the callback cannot run without an input', () => {
    const resolver = box()
      .setRequired('id')
      .setOptions('a', (a, parent) => a.setDefault('x', parent.id.trim()));
    expect(groupAt(resolver, 'a')).toMatchObject({ opaque: true, readsParent: true, options: [], extras: 'all' });
  });

  it('are opaque where a default that the callback reads cannot be worked out without an input', () => {
    const resolver = box()
      .setRequired('id')
      .setDefault(
        'slug',
        computed(({ id }) => id.trim()),
      )
      .setOptions('a', (a, parent) => a.setDefault('x', parent.slug));
    expect(groupAt(resolver, 'a').opaque).toBe(true);
  });

  it('have the name of a resolver that the callback returns', () => {
    const address = new OptionsResolver('Place').setDefault('x', 1).extend('Address').setDefaults({ x: 2, y: 1 });
    expect(
      groupAt(
        box().setOptions('to', () => address),
        'to',
      ),
    ).toMatchObject({
      name: 'Address',
      options: [{ overriddenBy: 'Address' }, {}],
    });
  });

  it('throw where the callback is broken', () => {
    const resolver = box().setOptions('a', (a) => a.setAllowedTypes('x', 'int'));
    expect(() => describeResolver(resolver)).toThrow('`x` is not a declared option.');
    expect(resolver.setDefined('b').isDefined('b')).toBe(true);
  });

  it('are one where they declare the same', () => {
    const point = new OptionsResolver('Point').setDefault('x', [0]);
    const size = (nested) => nested.setDefault('width', 0);
    const resolver = box()
      .setOptions('from', point)
      .setOptions('to', point)
      .setOptions('min', size)
      .setOptions('max', (max) => size(max));
    expect(describeResolver(resolver).options.map((option) => option.group)).toEqual(['from', 'from', 'min', 'min']);
  });

  it('stay apart where one factory made them, and they differ deep inside', () => {
    const nest = (depth, schema) => (nested) =>
      depth ? nested.setOptions('in', nest(depth - 1, schema)) : nested.setDefined('x').setAllowedValues('x', schema);
    const [text, number] = [z.string(), z.number()];
    const resolver = box().setOptions('a', nest(6, text)).setOptions('b', nest(6, number));
    const path = Array(6).fill('in');
    expect(groupAt(resolver, 'a', ...path).options[0].values[0]).toBe(text);
    expect(groupAt(resolver, 'b', ...path).options[0].values[0]).toBe(number);
  });

  it('get keys that are safe and unique', () => {
    const named = (name) => (nested) => nested.setDefined(name);
    const resolver = box()
      .setOptions('a/b', named('x'))
      .setOptions('a b', named('y'))
      .setOptions('__proto__', named('z'));
    expect(Object.keys(groupsOf(resolver))).toEqual(['a_b', 'a_b-2', 'groupproto__']);
  });

  it('name the group that a recursive one repeats', () => {
    const section = (nested) => nested.setPrototype('list').setDefined('title').setOptions('items', item);
    const item = (nested) => nested.setPrototype('list').setDefined('label').setOptions('items', section);
    const groups = groupsOf(box().setOptions('items', section));
    expect(Object.entries(groups).map(([key, group]) => [key, optionOf(group, 'items').group])).toEqual([
      ['items', 'items-2'],
      ['items-2', 'items'],
    ]);
  });

  const kinds = ['a', 'b', 'c', 'd', 'e', 'f', 'g'];
  it.each([
    ['the same callbacks', (blocks, kind) => blocks[kind]],
    ['new closures at each level', (blocks, kind) => (nested) => blocks[kind](nested)],
  ])('are seven for seven kinds of block that hold each other through %s', (_, sourceOf) => {
    const holdAll = (resolver) => kinds.reduce((all, kind) => all.setOptions(kind, sourceOf(blocks, kind)), resolver);
    const block = (kind) => (nested) =>
      holdAll(
        nested
          .setPrototype('list')
          .setDefault('kind', kind)
          .setAllowedValues('kind', (value) => value === kind),
      );
    const blocks = Object.fromEntries(kinds.map((kind) => [kind, block(kind)]));
    const groups = groupsOf(holdAll(box()));
    expect(Object.keys(groups)).toEqual(kinds);
    for (const group of Object.values(groups)) expect(group.options.slice(1).map((one) => one.group)).toEqual(kinds);
  });

  it('end where a recursive group takes a new default from its parent at each level', () => {
    const node = (nested, parent) =>
      nested
        .setPrototype('list')
        .setDefault('level', parent.level + 1)
        .setOptions('left', node)
        .setOptions('right', node);
    expect(Object.keys(groupsOf(box().setDefault('level', 0).setOptions('tree', node)))).toEqual(['tree']);
  });

  it('end in an opaque one where no two levels are alike', () => {
    const level = (depth) => (nested) =>
      nested
        .setPrototype('list')
        .setDefault('depth', depth)
        .setOptions('in', level(depth + 1));
    const groups = Object.values(groupsOf(box().setOptions('in', level(1))));
    expect(groups.map((group) => group.opaque)).toEqual([...Array(101).fill(false), true]);
  });
});
