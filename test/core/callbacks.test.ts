import { AccessError, computed, NoSuchOptionError, OptionDefinitionError } from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { box, thrownBy } from './support/resolving.js';

const reading = (name) => computed((options) => options[name]);

describe('a callback', () => {
  it('reads other options checked and normalized, in any order of declaration', () => {
    const resolver = box()
      .setDefault('url', '/')
      .setNormalizer('url', ({ origin }, path) => origin + path)
      .setDefault(
        'origin',
        computed((options) => `https://${options.host}`),
      )
      .setRequired('host')
      .setNormalizer('host', (_, host) => host.toLowerCase());
    expect(resolver.resolve({ host: 'EXAMPLE.org' }).url).toBe('https://example.org/');
  });

  it('reads a declared option with no value as undefined', () => {
    const resolver = box()
      .setDefined('a')
      .setDefault(
        'isSet',
        computed((options) => options.a !== undefined),
      );
    expect(resolver.resolve()).toStrictEqual({ isSet: false });
    expect(resolver.resolve({ a: null })).toStrictEqual({ a: null, isSet: true });
  });

  it('reads an extra as given, or as undefined', () => {
    const resolver = box()
      .allowExtraOptions((name) => name === 'id')
      .setDefault('a', reading('id'));
    expect(resolver.resolve({ id: 7 })).toStrictEqual({ id: 7, a: 7 });
    expect(resolver.resolve()).toStrictEqual({});
  });

  it.each([
    ['an undeclared name', 'nope', box],
    ['an ignored name', 'nope', () => box().setIgnoreUndefined()],
    ['a name that the filter of extras refuses', 'nope', () => box().allowExtraOptions((name) => name === 'id')],
    ['the old name of an alias', 'old', () => box().setDefined('b').setAlias('old', 'b')],
    ['a removed name', 'b', () => box().setDefined('b').remove('b')],
    ['children, outside React', 'children', box],
    ['a name that objects inherit', 'toString', box],
    ['the constructor', 'constructor', box],
  ])('cannot read %s', (_, name, create) => {
    expect(() => create().setDefault('a', reading(name)).resolve()).toThrow(NoSuchOptionError);
  });

  it('cannot enumerate the options', () => {
    const resolver = box()
      .setDefault('a', 1)
      .setDefault(
        'seen',
        computed((options) => [Object.keys(options), { ...options }]),
      );
    expect(resolver.resolve().seen).toEqual([[], {}]);
  });

  it.each([
    ['set an option', (options) => (options.a = 2)],
    ['add an option', (options) => (options.c = 2)],
    ['delete an option', (options) => delete options.a],
    ['define a property', (options) => Object.defineProperty(options, 'a', { value: 2 })],
  ])('cannot %s', (_, write) => {
    expect(() => box().setDefault('a', 1).setDefault('b', computed(write)).resolve()).toThrow(AccessError);
  });

  it.each([
    ['computed default', (resolver, fail) => resolver.setDefault('b', computed(fail))],
    ['normalizer', (resolver, fail) => resolver.setNormalizer('a', fail)],
    ['predicate', (resolver, fail) => resolver.setAllowedValues('a', fail)],
    ['deprecation message', (resolver, fail) => resolver.setDeprecated('a', 'acme-ui', '2.0', fail)],
    ['group', (resolver, fail) => resolver.setOptions('b', fail)],
    ['rule', (resolver, fail) => resolver.addRule(fail)],
    ['alias map', (resolver, fail) => resolver.remove('a').setDefined('b').setAlias('a', 'b', fail)],
    ['filter of extras', (resolver, fail) => resolver.setOptions('a', (a) => a.allowExtraOptions(fail))],
  ])('that is a %s lets its exception through, and leaves the resolver usable', (_, declare) => {
    const failure = new RangeError('Mine');
    const resolver = declare(box().setDefined('a'), () => {
      throw failure;
    });
    expect(thrownBy(() => resolver.resolve({ a: { x: 1 } }))).toBe(failure);
    expect(thrownBy(() => resolver.validate({ a: { x: 1 } }))).toBe(failure);
    expect(resolver.clear().setDefault('c', 1).resolve()).toEqual({ c: 1 });
  });

  it('may catch the exception of a callback that it reads, which still fails the resolution', () => {
    const failure = new RangeError('Mine');
    const resolver = box()
      .setDefault(
        'a',
        computed((options) => {
          try {
            return options.b;
          } catch {
            return 'caught';
          }
        }),
      )
      .setDefault(
        'b',
        computed(() => {
          throw failure;
        }),
      );
    expect(thrownBy(() => resolver.resolve())).toBe(failure);
  });

  it('may use another resolver', () => {
    const other = box().setDefault('a', 'other').setDefault('b', reading('a'));
    const resolver = box()
      .setDefault(
        'c',
        computed((options) => `${other.resolve().b} ${options.a}`),
      )
      .setDefault('a', 'own');
    expect(resolver.resolve().c).toBe('other own');
  });

  it('may resolve other input with its own resolver', () => {
    const resolver = box()
      .setRequired('n')
      .setDefault(
        'product',
        computed((options) => (options.n > 1 ? resolver.resolve({ n: options.n - 1 }).product * options.n : 1)),
      );
    expect(resolver.resolve({ n: 4 })).toEqual({ n: 4, product: 24 });
  });
});

describe('a cycle among callbacks', () => {
  it('is an OptionDefinitionError that names its members, and no bystander', () => {
    const resolver = box()
      .setDefaults({ outside: reading('first'), first: reading('second'), second: reading('third'), third: 1 })
      .setNormalizer('third', (options) => options.first);
    const error = thrownBy(() => resolver.resolve());
    expect(error).toBeInstanceOf(OptionDefinitionError);
    expect(error.message).toMatch(/first.*second.*third/s);
    expect(error.message).not.toContain('outside');
  });

  it('may be one option that reads itself', () => {
    expect(() => box().setDefault('a', reading('a')).resolve()).toThrow(OptionDefinitionError);
    expect(() =>
      box()
        .setDefault('a', 1)
        .setNormalizer('a', (options) => options.a)
        .resolve(),
    ).toThrow(OptionDefinitionError);
  });

  it('may run through a group', () => {
    const resolver = box()
      .setDefault('a', reading('group'))
      .setOptions('group', (group, parent) => group.setDefault('x', parent.a));
    expect(() => resolver.resolve()).toThrow(OptionDefinitionError);
  });

  it('is none when input breaks it', () => {
    const resolver = box().setDefaults({ width: reading('height'), height: reading('width') });
    expect(() => resolver.resolve()).toThrow(OptionDefinitionError);
    expect(resolver.resolve({ height: 2 })).toEqual({ width: 2, height: 2 });
    expect(resolver.resolve({ width: 3 })).toEqual({ width: 3, height: 3 });
  });
});
