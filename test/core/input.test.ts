import { runInNewContext } from 'node:vm';
import { computed, MissingOptionsError, UndefinedOptionsError } from 'react-options-resolver/core';
import { describe, expect, it, vi } from 'vitest';
import { box } from './support/resolving.js';

describe('input', () => {
  it('gives a new plain object, even when nothing changes', () => {
    const resolver = box().setDefined('a');
    const input = { a: 1 };
    const result = resolver.resolve(input);
    expect(result).not.toBe(input);
    expect(result).not.toBe(resolver.resolve(input));
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    expect(Reflect.ownKeys(result)).toEqual(['a']);
  });

  it('is read by its own enumerable string keys alone', () => {
    const input = Object.create({ inherited: 1, stray: 1 }, { hidden: { value: 1 }, hiddenStray: { value: 1 } });
    Object.assign(input, { own: 1, [Symbol('s')]: 1 });
    const resolver = box().setDefaults({ inherited: 0, hidden: 0, own: 0 });
    expect(resolver.resolve(input)).toStrictEqual({ inherited: 0, hidden: 0, own: 1 });
    expect(Reflect.ownKeys(resolver.allowExtraOptions().resolve(input)).sort()).toEqual(['hidden', 'inherited', 'own']);
  });

  it('does not show a callback an inherited or hidden extra', () => {
    const resolver = box()
      .allowExtraOptions()
      .setDefault(
        'seen',
        computed((options) => [options.hidden, options.toString]),
      );
    expect(resolver.resolve(Object.defineProperty({}, 'hidden', { value: 1 })).seen).toEqual([undefined, undefined]);
  });

  it('keeps the identity of its values, which are neither walked nor frozen', () => {
    const read = vi.fn();
    const value = Object.defineProperty({}, 'inside', { get: read, enumerable: true });
    const result = box()
      .setDefined('a')
      .setAllowedTypes('a', 'object')
      .allowExtraOptions()
      .resolve({ a: value, b: value });
    expect(result.a === value && result.b === value).toBe(true);
    expect(Object.isFrozen(value)).toBe(false);
    expect(read).not.toHaveBeenCalled();
  });

  it.each([
    ['another realm', () => runInNewContext('({ pad: { x: 1 }, rows: [{}], tags: ["a"] })')],
    [
      'no prototype',
      () =>
        Object.assign(Object.create(null), {
          pad: Object.assign(Object.create(null), { x: 1 }),
          rows: [Object.create(null)],
          tags: ['a'],
        }),
    ],
  ])('may be objects of %s', (_, create) => {
    const resolver = box()
      .setOptions('pad', (pad) => pad.setDefaults({ x: 0, y: 0 }))
      .setOptions('rows', (row) => row.setPrototype('list').setDefault('id', 0))
      .setDefined('tags')
      .setAllowedTypes('tags', 'string[]');
    expect(resolver.resolve(create())).toEqual({ pad: { x: 1, y: 0 }, rows: [{ id: 0 }], tags: ['a'] });
  });
});

describe.each(['constructor', 'toString', 'valueOf', 'hasOwnProperty', '__proto__'])('the name %s', (name) => {
  const input = () => JSON.parse(`{ "${name}": { "admin": true, "prototype": { "admin": true } } }`);

  function expectKeptAsData(result) {
    expect(Object.keys(result)).toEqual([name]);
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    expect([result.admin, {}.admin]).toEqual([undefined, undefined]);
  }

  it('is not declared by itself', () => {
    for (const query of ['isDefined', 'isRequired', 'isMissing', 'hasDefault', 'isNested', 'isDeprecated'])
      expect(box()[query](name)).toBe(false);
    expect(() => box().resolve(input())).toThrow(UndefinedOptionsError);
    expect({}.admin).toBeUndefined();
  });

  it('is not given by itself', () => {
    expect(() => box().setRequired(name).resolve({})).toThrow(MissingOptionsError);
    expect(Object.keys(box().setDefined(name).resolve({}))).toEqual([]);
  });

  it('is data as an option, a default, an extra or the target of an alias', () => {
    expectKeptAsData(box().setDefined(name).resolve(input()));
    expectKeptAsData(box().setDefaults(input()).resolve());
    expectKeptAsData(box().allowExtraOptions().resolve(input()));
    expectKeptAsData(
      box()
        .setDefined(name)
        .setAlias('old', name)
        .resolve({ old: { admin: true } }),
    );
  });

  it('is data as a group, or as the key of an entry', () => {
    expectKeptAsData(
      box()
        .setOptions(name, (group) => group.allowExtraOptions())
        .resolve(input()),
    );
    expectKeptAsData(
      box()
        .setOptions('a', (a) => a.setPrototype('record').allowExtraOptions())
        .resolve({ a: input() }).a,
    );
  });

  it('can be read by a callback', () => {
    expect(
      box()
        .setDefault(name, 1)
        .setDefault(
          'a',
          computed((options) => options[name]),
        )
        .resolve().a,
    ).toBe(1);
  });
});
