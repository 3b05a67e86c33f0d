import { AccessError, computed, OptionDefinitionError } from 'react-options-resolver/core';
import { describe, expect, it, vi } from 'vitest';
import { box, issuesOf } from './support/resolving.js';

describe("a group's callback", () => {
  it('runs at first need, and only once if it reads nothing', () => {
    const configure = vi.fn((group) => group.setDefault('x', 1));
    const resolver = box().setDefined('a').setOptions('group', configure);
    expect(configure).not.toHaveBeenCalled();
    resolver.resolve({ a: 1 });
    resolver.resolve({ a: 2, group: { x: 2 } });
    expect(configure).toHaveBeenCalledOnce();
  });

  it('need not return the nested resolver', () => {
    expect(
      box()
        .setOptions('group', (group) => void group.setDefault('x', 1))
        .resolve(),
    ).toEqual({ group: { x: 1 } });
  });

  it('runs again only if something that it read from parent has changed', () => {
    const configure = vi.fn((group, parent) => group.setDefault('port', parent.secure ? 443 : 80));
    const resolver = box().setOptions('server', configure).setDefaults({ secure: false, other: 0 });
    expect(resolver.resolve().server).toEqual({ port: 80 });
    expect(resolver.resolve({ other: 1 }).server).toEqual({ port: 80 });
    expect(configure).toHaveBeenCalledOnce();
    expect(resolver.resolve({ secure: true }).server).toEqual({ port: 443 });
    expect(resolver.resolve().server).toEqual({ port: 80 });
  });

  it('may declare different options for different parents', () => {
    const resolver = box()
      .setRequired('kind')
      .setOptions('shape', (shape, { kind }) => shape.setRequired(kind === 'circle' ? 'radius' : 'side'));
    expect(issuesOf(resolver, { kind: 'circle', shape: { radius: 1 } })).toEqual([]);
    expect(issuesOf(resolver, { kind: 'square', shape: { radius: 1 } })).toEqual([
      'missing shape.side',
      'undeclared shape.radius',
    ]);
  });

  it('may leave the reading of parent to a nested callback, which sees the current parent', () => {
    const resolver = box()
      .setRequired('size')
      .setOptions('a', (a, root) =>
        a
          .setDefault(
            'near',
            computed(() => root.size),
          )
          .setOptions('b', (b) =>
            b
              .setDefault(
                'far',
                computed(() => root.size),
              )
              .setDefault('eager', root.size),
          ),
      );
    for (const size of [1, 2, 1])
      expect(resolver.resolve({ size }).a).toEqual({ near: size, b: { far: size, eager: size } });
  });

  it('inside a prototype gets each entry as its parent', () => {
    const resolver = box().setOptions('rows', (row) =>
      row
        .setPrototype('list')
        .setRequired('id')
        .setOptions('cell', (cell, parent) =>
          cell.setDefault('eager', parent.id).setDefault(
            'late',
            computed(() => parent.id),
          ),
        ),
    );
    const cells = resolver.resolve({ rows: [{ id: 1 }, { id: 2 }] }).rows.map((row) => row.cell);
    expect(cells).toEqual([
      { eager: 1, late: 1 },
      { eager: 2, late: 2 },
    ]);
  });

  it('is skipped when it would read a faulty option', () => {
    const resolver = box()
      .setRequired('unit')
      .setAllowedTypes('unit', 'string')
      .setOptions('pad', (pad, parent) => pad.setDefault('unit', parent.unit.toLowerCase()));
    expect(issuesOf(resolver, { unit: 1 })).toEqual(['invalid_type unit']);
    expect(resolver.resolve({ unit: 'PX' }).pad).toEqual({ unit: 'px' });
    expect(issuesOf(resolver, {})).toEqual(['missing unit']);
  });

  it('cannot read parent after the resolution', () => {
    const resolver = box()
      .setDefault('a', 1)
      .setOptions('group', (group, parent) => group.setDefault('read', () => parent.a));
    expect(resolver.resolve().group.read).toThrow(AccessError);
  });
});

describe('a recursive group', () => {
  const menu = (item) => item.setPrototype('list').setRequired('label').setOptions('items', menu);
  const link = (node) =>
    node.setDefault('id', 0).setOptions('next', link).setAllowedTypes('next', 'object|null').setDefault('next', null);

  it('goes as deep as its input', () => {
    const resolver = box().setOptions('items', menu);
    expect(resolver.resolve({ items: [{ label: 'a', items: [{ label: 'b' }] }] })).toEqual({
      items: [{ label: 'a', items: [{ label: 'b', items: [] }] }],
    });
    expect(issuesOf(resolver, { items: [{ label: 'a', items: [{}] }] })).toEqual(['missing items.0.items.0.label']);
  });

  it('ends at a default of null', () => {
    expect(link(box()).resolve({ next: { id: 1 } })).toEqual({ id: 0, next: { id: 1, next: null } });
  });

  it('may end by what it reads from parent', () => {
    const countdown = (node, parent) => {
      node.setDefault('left', parent.left - 1);
      if (parent.left > 1) node.setOptions('next', countdown);
    };
    expect(box().setDefault('left', 3).setOptions('next', countdown).resolve()).toEqual({
      left: 3,
      next: { left: 2, next: { left: 1, next: { left: 0 } } },
    });
  });

  it('sees its own parent at each level', () => {
    const level = (item, parent) =>
      item
        .setPrototype('list')
        .setOptions('items', level)
        .setDefault(
          'depth',
          computed(() => parent.depth + 1),
        );
    const { items } = box()
      .setOptions('items', level)
      .setDefault('depth', 0)
      .resolve({ items: [{ items: [{}] }, {}] });
    expect(items).toEqual([
      { depth: 1, items: [{ depth: 2, items: [] }] },
      { depth: 1, items: [] },
    ]);
  });

  const endless = (node) => node.setOptions('next', endless);
  const forking = (node) => node.setOptions('left', forking).setOptions('right', forking);
  const wrapped = (node) => node.setOptions('next', (next) => wrapped(next));
  const defaulted = (node) => node.setOptions('next', defaulted).setDefault('next', {});

  it.each([endless, forking, wrapped, defaulted])(
    'is an OptionDefinitionError when it holds itself without end: %o',
    (declare) => {
      expect(() => declare(box()).resolve()).toThrow(OptionDefinitionError);
    },
  );
});
