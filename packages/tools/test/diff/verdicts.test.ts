import { computed, OptionsResolver } from 'react-options-resolver/core';
import { fromPropTypes } from 'react-options-resolver/prop-types';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { diffManifests } from '../../src/diff/diffManifests.js';
import { manifestOf } from '../support/describe.js';

const box = () => new OptionsResolver('Box');
const changes = (before, after) =>
  diffManifests(...[before, after].map((configure) => JSON.parse(manifestOf(configure(box())))));
const lines = (before, after) => changes(before, after).map(({ verdict, message }) => `${verdict}: ${message}`);

const none = (r) => r;
const a = (r) => r.setDefined('a');
const typed = (types) => (r) => a(r).setAllowedTypes('a', types);
const listed =
  (...values) =>
  (r) =>
    a(r).setAllowedValues('a', values);
const given = (value) => (r) => r.setDefault('a', value);
const grouped = (configure) => (r) => r.setOptions('a', configure);
const open = (r) => r.allowExtraOptions();
const yes = () => true;

describe('types are compared by what they admit:', () => {
  class Base {}
  class Derived extends Base {}

  it.each([
    ['int', 'number'],
    ['string|bool', 'scalar'],
    ['string[]', 'array'],
    ['array', 'iterable'],
    ['string[]|int[]', '(string|int)[]'],
    ['element|string|int[][]|null', 'node'],
    ['function|string', 'elementType'],
    ['element', 'object'],
    ['node', 'any'],
    [Date, 'object'],
    [Map, 'iterable'],
    [Derived, Base],
  ])('%s is narrower than %s', (narrow, wide) => {
    expect(changes(typed(narrow), typed(wide)).map(({ verdict }) => verdict)).toEqual(['compatible']);
    expect(changes(typed(wide), typed(narrow)).map(({ verdict }) => verdict)).toEqual(['breaking']);
  });

  it.each([
    [typed('bool|float|callable'), typed(['function', 'boolean', 'number', 'integer'])],
    [typed('any[]'), typed(Array)],
    [typed('any'), a],
    [typed('node|node[]'), typed('node')],
    [typed('bool|null'), listed(null, false, true)],
    [listed('x', NaN, 1n), listed(1n, NaN, 'x')],
    [(r) => listed('x', 1)(r).setAllowedTypes('a', 'string'), listed('x')],
  ])('equal pair %#', (first, second) => {
    expect([...lines(first, second), ...lines(second, first)]).toEqual([]);
  });
});

describe('a change is breaking where', () => {
  it.each([
    ['an option is gone', a, open, ['`a` is gone.']],
    ['an alias is gone', (r) => a(r).setAlias('b', 'a'), a, ['`b` is gone.']],
    [
      'an alias becomes an option',
      (r) => a(r).setAlias('b', 'a'),
      (r) => a(r).setDefined('b'),
      ['`b` is no longer an alias of `a`.'],
    ],
    ['an option is newly required', a, (r) => r.setRequired('a'), ['`a` must now be given.']],
    ['a new option is required', none, (r) => r.setRequired('a'), ['`a` is new, and must be given.']],
    ['a new group has a required member', none, grouped((g) => g.setRequired('b')), ['`a` is new, and must be given.']],
    ['a value is gone', listed('x', 'y'), listed('x', 'z'), ['`a` no longer takes `"y"`.']],
    ['values are listed', typed('string'), listed('x'), ['`a` is narrowed from `string` to `"x"`.']],
    ['extras are closed', open, none, ['It no longer lets undeclared names pass.']],
    ['an extra is removed', open, (r) => open(r).remove('a'), ['`a` is removed, and no longer passes.']],
    [
      'undeclared names are refused',
      (r) => r.setIgnoreUndefined(),
      none,
      ['It now refuses the undeclared names that it dropped.'],
    ],
    ['a default is changed', given(NaN), given(null), ['`a` changes its default from `NaN` to `null`.']],
    ['a default is gone', given(0), a, ['`a` loses its default, `0`.']],
    [
      'a group becomes a list',
      grouped(none),
      grouped((g) => g.setPrototype('list')),
      ['`a` is narrowed from `group` to `list`.'],
    ],
    ['a group is undone', grouped(a), typed('object'), ['`a` is no longer a group, so its options are gone.']],
    [
      'a renamed option is narrowed too',
      typed('number'),
      (r) => r.setDefined('b').setAllowedTypes('b', 'int').setAlias('a', 'b'),
      ['`b` is narrowed from `number` to `int`.'],
    ],
  ])('%s', (_, before, after, messages) => {
    const breaking = changes(before, after).filter(({ verdict }) => verdict === 'breaking');
    expect(breaking.map(({ message }) => message)).toEqual(messages);
  });
});

describe('a change is for review, either way, for', () => {
  const aliased = (map?) => (r) => a(r).setAlias('b', 'a', map);

  it.each([
    ['a predicate', a, listed(yes)],
    ['a predicate in place of values', listed('x'), listed(yes)],
    ['a schema', typed('string'), (r) => typed('string')(r).setAllowedValues('a', z.email())],
    ['a rule', a, (r) => a(r).addRule(yes)],
    ['a normalizer', a, (r) => a(r).setNormalizer('a', yes)],
    ['a computed default', a, given(computed(yes))],
    ['a computed default in place of a static one', given(1), given(computed(yes))],
    ["an alias's map", aliased(), aliased(yes)],
    ["what an alias's map gives", aliased(String), aliased(Number)],
    ['a filter of extras', open, (r) => r.allowExtraOptions(yes)],
    [
      'a read of parent',
      (r) => grouped(none)(r.setDefined('b')),
      (r) => grouped((_, parent) => void parent.b)(r.setDefined('b')),
    ],
    ['another function as a default', given(yes), given(none)],
  ])('%s', (_, first, second) => {
    for (const found of [changes(first, second), changes(second, first)]) {
      expect(found.map(({ verdict }) => verdict)).toEqual(['review']);
    }
  });

  it('a validator of propTypes', () => {
    const validated = () => fromPropTypes('Box', { a: () => null });
    const open = (r) => r.allowRestProps();
    expect(lines((r) => a(open(r)), validated)).toEqual(['review: `a` gains a validator.']);
    expect(lines(open, validated)).toEqual(['review: `a` is new, and checks a name that took any value.']);
  });

  it('an option with checks where any name passed', () => {
    expect(lines(open, (r) => typed('int')(open(r)).setDefined('b'))).toEqual([
      'review: `a` is new, and checks a name that took any value.',
      'compatible: `b` is new.',
    ]);
  });
});

describe('a change is compatible where', () => {
  it.each([
    ['an option is added', none, (r) => typed('int')(r).setDefault('a', 1).setRequired('a'), ['`a` is new.']],
    [
      'an option gets a first default',
      (r) => r.setRequired('a'),
      given(1),
      ['`a` now has the default `1`.', '`a` may now be left out.'],
    ],
    ['a value is added', listed('x'), listed('x', 'y'), ['`a` now takes `"y"`.']],
    ['extras are opened', none, open, ['It now lets undeclared names pass.']],
    [
      'a required option is renamed with an alias',
      (r) => r.setRequired('a'),
      (r) => r.setRequired('b').setAlias('a', 'b').setDeprecated('a', 'acme-ui', '2.0'),
      ['`a` is renamed to `b`, and stays as an alias.', '`a` is deprecated since acme-ui 2.0. Use `b` instead.'],
    ],
    [
      'only order and texts differ',
      (r) => r.setDefaults({ a: { x: 1, y: 2 }, b: 1 }),
      (r) => r.setDefaults({ b: 1, a: { y: 2, x: 1 } }).setInfo('a', 'Text'),
      [],
    ],
  ])('%s', (_, before, after, messages) => {
    expect(lines(before, after)).toEqual(messages.map((message) => `compatible: ${message}`));
  });
});

describe('inside groups', () => {
  const pathsOf = (make) => changes(make('number'), make('int')).map(({ path }) => path.join('.'));

  it('a shared group changes at each place', () => {
    const make = (type) => {
      const point = typed(type);
      return (r) => r.setOptions('from', point).setOptions('to', point);
    };
    expect(pathsOf(make)).toEqual(['from.a', 'to.a']);
  });

  it('a recursive group changes once', () => {
    const make = (type) => {
      const item = (g) => typed(type)(g.setPrototype('list')).setOptions('items', item);
      return (r) => r.setOptions('items', item);
    };
    expect(pathsOf(make)).toEqual(['items.a']);
  });

  it('a renamed group is followed', () => {
    const renamed = (r) => r.setOptions('b', typed('int')).setAlias('a', 'b');
    expect(changes(grouped(a), renamed)[0]).toMatchObject({ verdict: 'breaking', path: ['b', 'a'] });
  });
});

describe('a change to what a theme does', () => {
  const merged = (r) => a(r).setMerger('a', (lower, higher) => higher ?? lower);
  const base = new OptionsResolver('Base').setDefault('a', 1);
  const derived = () => base.extend('Box');

  it.each([
    ['a merger', merged, a],
    ['an ancestor', derived, given(1)],
    ["an ancestor's default", derived, () => derived().setDefault('a', 1)],
  ])('is breaking where %s is lost, and to review where it is gained', (_, having, lacking) => {
    expect(changes(having, lacking).map(({ verdict }) => verdict)).toEqual(['breaking']);
    expect(changes(lacking, having).map(({ verdict }) => verdict)).toEqual(['review']);
  });
});

describe("an alias's path", () => {
  const text = (types) => (r) =>
    r.setOptions('text', (group) => group.setDefined(['x', 'y']).setAllowedTypes('x', types));
  const moved =
    (types, key = 'x') =>
    (r) =>
      text(types)(r).setAlias('a', ['text', key]);

  it('is a rename, which may narrow the option', () => {
    expect(lines(typed('number'), moved('int'))).toEqual([
      'breaking: `a` is narrowed from `number` to `int`.',
      'compatible: `a` is renamed to `text.x`, and stays as an alias.',
      'compatible: `text` is new.',
    ]);
  });

  it('may not change', () => {
    expect(lines(moved('int'), moved('int'))).toEqual([]);
    expect(lines(moved('int'), moved('int', 'y'))).toEqual(['breaking: `a` is no longer an alias of `text.x`.']);
  });
});

it('closing extras to validate is breaking', () => {
  expect(changes(open, (r) => r.allowRestProps())).toMatchObject([{ verdict: 'breaking' }]);
});
