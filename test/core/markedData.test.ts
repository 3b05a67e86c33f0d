import { runInNewContext } from 'node:vm';
import { describeOptions } from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { box, issuesOf } from './support/resolving.js';

const typed = (types) => box().setDefined('value').setAllowedTypes('value', types);
const messageOf = (resolver, input) => resolver.validate(input).issues[0].message;

describe("data that imitates a mark of React's or of a schema", () => {
  const size = (group) => group.setDefault('size', 10).setAllowedTypes('size', 'int');

  it.each([[1], ['react.element'], [true], [{}]])('is checked like any other, with a $$typeof of %j', ($$typeof) => {
    const resolver = box().setOptions('p', size).setAllowedTypes('p', ['object', 'null']);
    expect(issuesOf(resolver, { p: { size: 'x', admin: true, $$typeof } })).toEqual([
      'invalid_type p.size',
      'undeclared p.$$typeof',
      'undeclared p.admin',
    ]);
    for (const type of ['node', 'element', 'elementType']) {
      expect(messageOf(typed(type), { value: { $$typeof, props: {} } })).not.toContain('React');
    }
  });

  it('is a plain allowed value', () => {
    const imitation = JSON.parse('{ "~standard": { "validate": 1 } }');
    const resolver = box().setDefined('value').setAllowedValues('value', [imitation]);
    expect([imitation, 1].map((value) => resolver.validate({ value }).ok)).toEqual([true, false]);
  });
});

describe('a value that throws when it is looked at', () => {
  const fail = () => {
    throw new RangeError('Looked at.');
  };
  const revoked = (target) => {
    const { proxy, revoke } = Proxy.revocable(target, {});
    revoke();
    return proxy;
  };
  const strict = (target) => new Proxy(target, { get: (_, key) => (key in target ? target[key] : fail()) });
  const values = {
    'a revoked object': revoked({}),
    'a revoked array': revoked([]),
    'a revoked function': revoked(() => {}),
    'a strict object': strict({}),
    'an array with a throwing item': Object.defineProperty([], 0, { get: fail }),
    'a list of revoked objects': [revoked({})],
  };
  const types = ['object', 'array', 'node', 'element', 'elementType', 'iterable', 'node[]', 'int[][]', Date];

  it.each(Object.keys(values))('makes no check throw: %s', (name) => {
    const value = values[name];
    const resolvers = [
      ...types.map(typed),
      box()
        .setDefined('value')
        .setAllowedValues('value', ['a', () => false]),
    ];
    for (const resolver of resolvers) {
      expect(['', 'invalid_type value', 'invalid_value value']).toContain(issuesOf(resolver, { value }).join());
    }
    expect(box().setDefault('value', value).resolve().value === value).toBe(true);
    expect(describeOptions(box().setDefault('value', value))).toHaveLength(1);
  });

  it('is refused as a group and as the input, if it is revoked', () => {
    const resolver = box().setOptions('pad', (pad) => pad);
    expect(issuesOf(resolver, { pad: revoked({}) })).toEqual(['invalid_type pad']);
    expect(issuesOf(resolver, revoked({}))).toEqual(['invalid_type']);
  });

  it('is resolved as a group, if only unknown keys throw', () => {
    const resolver = box().setOptions('pad', (pad) => pad.setDefaults({ x: 0, y: 0 }));
    expect(resolver.resolve(strict({ pad: strict({ x: 1 }) }))).toEqual({ pad: { x: 1, y: 0 } });
  });
});

describe("a user's text in a message", () => {
  const texts = ['a\nb', '\u001b[2J', '\u009b2J', 'a\u2028b', '\u202eab', '\ud83d', `${'x'.repeat(77)}😀😀`];
  const named = (name) => Object.defineProperty(class {}, 'name', { value: name });
  const places = {
    'a key of a value': (text) => [typed('null'), { value: { [text]: 1 } }],
    'a string': (text) => [typed('null'), { value: text }],
    'a symbol': (text) => [typed('null'), { value: Symbol(text) }],
    "a function's name": (text) => [typed('null'), { value: named(text) }],
    "a class's name": (text) => [typed('null'), { value: new (named(text))() }],
    'an undeclared name': (text) => [box(), { [text]: 1 }],
    "a rule's text": (text) => [typed('any').addRule(({ value }) => `Not ${value}.`), { value: text }],
  };

  it.each(Object.keys(places))('holds no control code and no half of a character: %s', (place) => {
    for (const text of texts) expect(messageOf(...places[place](text))).not.toMatch(/[\p{C}\p{Zl}\p{Zp}]/u);
  });

  it('is quoted as a key, unless it is a word', () => {
    expect(messageOf(typed('null'), { value: { a: 1, 'b: 2, c': 3 } })).toContain('{a: 1, "b: 2, c": 3}');
  });

  it('is not cut inside an escape', () => {
    for (const length of [72, 73, 74, 75, 76, 77]) {
      const [, kept] = messageOf(typed('null'), { value: `${'x'.repeat(length)}\u0001\u0001"` }).match(/got (.*)…/);
      expect(() => JSON.parse(`${kept}"`)).not.toThrow();
    }
  });
});

describe('an instance from another frame', () => {
  it.each([
    [Date, 'new Date()'],
    [Map, 'new Map()'],
    [Error, 'new TypeError()'],
    [RegExp, '/a/'],
  ])('passes for the built-in %o', (type, code) => {
    expect(issuesOf(typed(type), { value: runInNewContext(code) })).toEqual([]);
    expect(issuesOf(typed(Set), { value: runInNewContext(code) })).toEqual(['invalid_type value']);
  });

  it('is refused with its cause, if its class only has the same name', () => {
    expect(messageOf(typed(Date), { value: runInNewContext('new (class Date {})()') })).toBe(
      '`value` must be of type Date, but got an instance of Date. That is another class of the same name, as from another frame or copy.',
    );
  });
});

it("a schema's issue tells where in the value it is", () => {
  const schema = z.object({ users: z.array(z.object({ email: z.email('No address') })) });
  const resolver = box().setDefined('value').setAllowedValues('value', schema);
  expect(messageOf(resolver, { value: { users: [{ email: 'x' }] } })).toContain(
    'Its schema says "No address" at `users[0].email`.',
  );
});

describe('an input whose keys do not reach its contents', () => {
  it.each([
    ['Promise', Promise.resolve({})],
    ['Map', new Map([['a', 1]])],
    ['URLSearchParams', new URLSearchParams('a=1')],
    ['FormData', new FormData()],
    ['Response', new Response('{}')],
    ['Date', new Date()],
  ])('is refused by its name: %s', (name, input) => {
    expect(issuesOf(box().setDefault('a', 0), input)).toEqual(['invalid_type']);
    expect(messageOf(box(), input)).toContain(name);
  });

  it('is not an instance with fields, or with none', () => {
    class Settings {}
    const resolver = box().setDefault('a', 0);
    expect(resolver.resolve(Object.assign(new Settings(), { a: 1 }))).toEqual({ a: 1 });
    expect(resolver.resolve(new Settings())).toEqual({ a: 0 });
  });
});
