import { InvalidOptionsError } from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { nest } from './support/data.js';
import { box, issuesOf } from './support/resolving.js';

const optional = (resolver, name, declare) =>
  resolver.setOptions(name, declare).setAllowedTypes(name, 'object|null').setDefault(name, null);
const chain = (node) => optional(node, 'next', chain);
const tree = (node) => optional(optional(node, 'left', tree), 'right', tree);
const menu = (node) => node.setOptions('items', (item) => menu(item.setPrototype('list')));
const codesOf = (resolver, input) => [...new Set(resolver.validate(input).issues.map(({ code }) => code))];

const nestedMenu = (levels) => (levels === 0 ? {} : { items: [nestedMenu(levels - 1)] });

describe('depth', () => {
  it('may reach 100 levels of groups, but not 101', () => {
    expect(codesOf(chain(box()), nest('next', 100))).toEqual([]);
    expect(codesOf(chain(box()), nest('next', 101))).toEqual(['too_deep']);
    expect(() => chain(box()).resolve(nest('next', 101))).toThrow(InvalidOptionsError);
  });

  it('counts a list and its entry as one level', () => {
    expect(codesOf(menu(box()), nestedMenu(100))).toEqual([]);
    expect(codesOf(menu(box()), nestedMenu(101))).toEqual(['too_deep']);
  });

  it('far past the limit does not overflow the stack', () => {
    expect(codesOf(chain(box()), nest('next', 100_000))).toEqual(['too_deep']);
  });

  it('is not limited in a value that no declaration walks', () => {
    expect(codesOf(box().setDefined('next').setAllowedTypes('next', 'object'), nest('next', 100_000))).toEqual([]);
  });
});

describe('an object inside itself', () => {
  it('is refused where it comes round', () => {
    const node = {};
    node.next = { next: node };
    expect(issuesOf(chain(box()), node)).toEqual(['too_deep next.next']);
  });

  it('is refused at once though it branches', () => {
    const node = {};
    Object.assign(node, { left: node, right: node });
    expect(issuesOf(tree(box()), node)).toEqual(['too_deep left', 'too_deep right']);
  });

  it('is refused as an entry of its own list', () => {
    const items = [];
    items.push({ items }, { items });
    expect(codesOf(menu(box()), { items })).toEqual(['too_deep']);
  });

  it('is refused when many objects all hold each other', () => {
    const items = Array.from({ length: 30 }, () => ({}));
    for (const item of items) item.items = items.filter((other) => other !== item);
    expect(codesOf(menu(box()), { items })).toEqual(['too_deep']);
  });
});

describe('a shared subtree', () => {
  it('is no cycle', () => {
    const shared = { left: {} };
    const resolved = { left: { left: null, right: null }, right: null };
    expect(tree(box()).resolve({ left: shared, right: shared })).toEqual({ left: resolved, right: resolved });
  });

  it('has its fault reported at each place', () => {
    const shared = { nope: 1 };
    expect(issuesOf(tree(box()), { left: shared, right: shared })).toEqual([
      'undeclared left.nope',
      'undeclared right.nope',
    ]);
  });

  it('that doubles at each of too many levels is refused at once', () => {
    let node = {};
    for (let level = 0; level < 120; level++) node = { left: node, right: node };
    expect(codesOf(tree(box()), node)).toEqual(['too_deep']);
  });
});
