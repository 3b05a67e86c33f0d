import { computed, MissingOptionsError, OptionsResolver, UndefinedOptionsError } from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { box, issuesOf } from './support/resolving.js';

describe('required options', () => {
  it('are missing when not given, or given as undefined, but not as null', () => {
    const resolver = box().setRequired(['a', 'b']).setRequired('c');
    expect(issuesOf(resolver, { a: null, b: undefined })).toEqual(['missing b', 'missing c']);
    expect(() => resolver.resolve()).toThrow(MissingOptionsError);
  });

  it('are met by a default, set before or after', () => {
    const resolver = box()
      .setDefault('a', 1)
      .setRequired(['a', 'b', 'c'])
      .setDefault(
        'b',
        computed(() => 2),
      )
      .setDefined('d');
    expect(resolver.resolve({ c: 3 })).toEqual({ a: 1, b: 2, c: 3 });
    expect(resolver.getRequiredOptions()).toEqual(['a', 'b', 'c']);
    expect(resolver.getMissingOptions()).toEqual(['c']);
    expect([...'abcde'].filter((name) => resolver.isRequired(name))).toEqual(['a', 'b', 'c']);
    expect([...'abcde'].filter((name) => resolver.isMissing(name))).toEqual(['c']);
  });
});

describe('defined options', () => {
  it('are absent from the result unless given', () => {
    expect(box().setDefined(['a', 'b', 'c']).resolve({ a: 1, b: undefined })).toStrictEqual({ a: 1 });
  });

  it('are all that any setter declared, in order', () => {
    const resolver = box()
      .setDefined('z')
      .setRequired('y')
      .setDefault('x', 1)
      .setOptions('w', (w) => w)
      .setDefined('y');
    expect(resolver.getDefinedOptions()).toEqual(['z', 'y', 'x', 'w']);
    expect([...'vwxyz'].filter((name) => resolver.isDefined(name))).toEqual(['w', 'x', 'y', 'z']);
  });

  it('lose nothing when defined again', () => {
    const resolver = box().setDefault('a', 1).setRequired('b').setDefined(['a', 'b']);
    expect(resolver.validate({ b: 2 }).value).toEqual({ a: 1, b: 2 });
    expect(resolver.isRequired('b')).toBe(true);
  });

  it('may carry an info text', () => {
    const resolver = box().setDefined(['a', 'b']).setInfo('a', 'First').setInfo('a', 'The letter');
    expect(resolver.getInfo('a')).toBe('The letter');
    expect(resolver.getInfo('b') ?? null).toBeNull();
  });
});

describe('undeclared input', () => {
  it('is an error, unless it is undefined', () => {
    expect(() => box().resolve({ a: null })).toThrow(UndefinedOptionsError);
    expect(box().resolve({ a: undefined })).toStrictEqual({});
  });

  it('is dropped silently after setIgnoreUndefined, until that is turned off', () => {
    const resolver = box().setDefined('a').setIgnoreUndefined();
    expect(resolver.validate({ a: 1, b: 2 })).toStrictEqual({ ok: true, value: { a: 1 }, issues: [] });
    expect(issuesOf(resolver.setIgnoreUndefined(false), { b: 2 })).toEqual(['undeclared b']);
  });

  it.each(['children', 'ref', 'key', 'data-id', 'aria-label'])('includes %s, outside React', (name) => {
    expect(issuesOf(box(), { [name]: 'x' })).toEqual([`undeclared ${name}`]);
  });
});

describe('setters', () => {
  const onDeclared = [
    ['setAllowedTypes', 'int'],
    ['addAllowedTypes', 'int'],
    ['setAllowedValues', 1],
    ['addAllowedValues', 1],
    ['setNormalizer', () => 1],
    ['addNormalizer', () => 1],
    ['setDeprecated', 'acme-ui', '2.0'],
    ['setInfo', 'Text'],
    ['setMerger', () => 1],
  ];

  it.each([...onDeclared, ['setDefault', 1], ['setRequired'], ['setDefined'], ['remove']])(
    '%s returns the same resolver',
    (method, ...rest) => {
      const resolver = box().setDefined('a');
      expect(resolver[method]('a', ...rest)).toBe(resolver);
    },
  );

  it.each([...onDeclared, ['getInfo']])('%s refuses an undeclared option', (method, ...rest) => {
    const resolver = new OptionsResolver();
    expect(() => resolver[method]('a', ...rest)).toThrow(UndefinedOptionsError);
    expect(resolver.isDefined('a')).toBe(false);
  });

  it('take effect after the resolver was used', () => {
    const resolver = box().setDefault('a', 1);
    expect(resolver.resolve()).toEqual({ a: 1 });
    expect(resolver.setDefault('b', 2).resolve()).toEqual({ a: 1, b: 2 });
    expect(issuesOf(resolver.setAllowedTypes('a', 'string'), {})).toEqual(['invalid_type a']);
  });

  it('do not keep or change the arrays that they get', () => {
    const [types, values] = [['int'], [1]];
    const resolver = box().setDefined('a').setAllowedTypes('a', types).setAllowedValues('a', values);
    resolver.addAllowedTypes('a', 'null').addAllowedValues('a', null);
    expect([types, values]).toEqual([['int'], [1]]);
    values.push(2);
    expect(issuesOf(resolver, { a: 2 })).toEqual(['invalid_value a']);
  });
});

describe.each([
  ['remove', (resolver) => resolver.remove(['a', 'group', 'never declared'])],
  ['clear', (resolver) => resolver.clear()],
])('%s', (_, drop) => {
  const declared = () =>
    box()
      .setDefault('a', 1)
      .setRequired('a')
      .setAllowedTypes('a', 'int')
      .setAllowedValues('a', 1)
      .setNormalizer('a', () => 0)
      .setDeprecated('a', 'acme-ui', '2.0')
      .setInfo('a', 'Text')
      .setAlias('old', 'a')
      .setOptions('group', (group) => group.setDefault('x', 1));

  it('makes options and their aliases undeclared', () => {
    const resolver = drop(declared());
    expect(resolver.resolve()).toStrictEqual({});
    expect(resolver.getDefinedOptions()).toEqual([]);
    expect(issuesOf(resolver, { a: 1, old: 1 })).toEqual(['undeclared a', 'undeclared old']);
  });

  it('leaves nothing behind for an option that is declared again', () => {
    const resolver = drop(declared()).setDefined(['a', 'group']);
    expect(resolver.validate({})).toStrictEqual({ ok: true, value: {}, issues: [] });
    expect(resolver.validate({ a: 'x', group: 5 })).toStrictEqual({
      ok: true,
      value: { a: 'x', group: 5 },
      issues: [],
    });
    expect(resolver.isNested('group')).toBe(false);
  });
});

it('remove leaves the other options alone', () => {
  expect(box().setDefaults({ a: 1, b: 2 }).remove('a').resolve()).toEqual({ b: 2 });
});

it('clear drops rules and extras too', () => {
  const resolver = box()
    .addRule(() => 'Never.')
    .allowExtraOptions()
    .clear();
  expect(issuesOf(resolver, {})).toEqual([]);
  expect(issuesOf(resolver, { a: 1 })).toEqual(['undeclared a']);
});
