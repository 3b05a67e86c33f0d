import { resolveProps, restOf } from 'react-options-resolver';
import { AccessError, computed, UndefinedOptionsError } from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { box, issuesOf, thrownBy } from './support/resolving.js';

describe('rest props', () => {
  const markup = { dangerouslySetInnerHTML: { __html: '<i>x</i>' } };
  const tag = () => box().setRequired('label').setDefault('label', 'New');

  it('are closed to data, in a group too, and the message says how to open them', () => {
    const resolver = tag().allowRestProps();
    expect(resolver.validate(markup).issues.map(({ message }) => message)).toEqual([
      '`dangerouslySetInnerHTML` is not a declared option. Expected `label`. Rest props pass in JSX only: name those that data may give in allowRestProps(filter).',
    ]);
    expect(() => resolver.resolve({ id: 'a' })).toThrow(UndefinedOptionsError);
    expect(resolver['~standard'].validate(markup).issues).toHaveLength(1);
    expect(issuesOf(box().setOptions('tag', resolver), { tag: { id: 'a' } })).toEqual(['undeclared tag.id']);
  });

  it('pass in React', () => {
    const resolver = tag().allowRestProps();
    expect(restOf(resolver, resolveProps(resolver, markup, { onIssue: 'throw' }))).toEqual(markup);
  });

  it('are open to data by a filter, as all extras are', () => {
    const filtered = tag().allowRestProps((name) => name === 'id');
    expect(issuesOf(filtered, { id: 'a', ...markup })).toEqual(['undeclared dangerouslySetInnerHTML']);
    expect(issuesOf(tag().allowExtraOptions(), markup)).toEqual([]);
  });
});

describe('an instance of a class', () => {
  class User {
    constructor(fields) {
      Object.assign(this, fields);
    }
  }
  const user = (group) => group.setDefault('role', 'guest').setAllowedValues('role', ['guest', 'admin']);

  it("is checked as a group's input, though the group admits any object", () => {
    const resolver = box().setOptions('user', user).setAllowedTypes('user', 'object|null');
    expect(issuesOf(resolver, { user: new User({ role: 'root' }) })).toEqual(['invalid_value user.role']);
    expect(resolver.resolve({ user: new User() })).toStrictEqual({ user: { role: 'guest' } });
  });

  it('may be an entry', () => {
    const resolver = box().setOptions('users', (group) => user(group.setPrototype(true)));
    expect(resolver.resolve({ users: [new User()] }).users).toStrictEqual([{ role: 'guest' }]);
    expect(issuesOf(resolver, { users: { a: new User({ role: 1 }), b: new Date() } })).toEqual([
      'invalid_type users.b',
      'invalid_value users.a.role',
    ]);
  });

  it("passes untouched where the group's types name its class", () => {
    const given = new User({ role: 'root' });
    expect(box().setOptions('user', user).setAllowedTypes('user', User).resolve({ user: given }).user).toBe(given);
  });
});

it("a kept `parent` never gives another call's value", () => {
  const resolver = box()
    .setDefined(['id', 'earlier'])
    .setNormalizer('earlier', (_, read) => thrownBy(read))
    .setOptions('row', (row, parent) =>
      row.setDefault(
        'read',
        computed(() => () => parent.id),
      ),
    );
  const { read } = resolver.resolve({ id: 1 }).row;
  expect(resolver.resolve({ id: 2, earlier: read }).earlier).toBeInstanceOf(AccessError);
});

describe('nullIsAbsent', () => {
  const settings = { nullIsAbsent: true };
  const card = box()
    .setDefault('size', 'md')
    .setAllowedValues('size', ['sm', 'md'])
    .setDefined(['title', 'href', 'image', 'parent', 'anything'])
    .setAllowedTypes('title', 'string')
    .setAllowedValues('href', (href) => href.startsWith('/'))
    .setAllowedTypes('image', 'string|null')
    .setAllowedValues('parent', (parent) => parent === null || parent > 0)
    .setAlias('heading', 'title')
    .setOptions('pad', (pad) => pad.setDefault('x', 0).setAllowedTypes('x', 'int'))
    .setOptions('links', (link) => link.setPrototype('list').setRequired('to').setAllowedTypes('to', 'string'));

  it('reads null as not given where an option does not admit it, at any depth', () => {
    const input = { size: null, title: null, heading: 'Old', href: null, pad: { x: null }, links: null };
    expect(card.resolve(input, settings)).toEqual({ size: 'md', title: 'Old', pad: { x: 0 }, links: [] });
    expect(card.validate({ size: null }).ok).toBe(false);
  });

  it('keeps it where an option does', () => {
    const input = { image: null, parent: null, anything: null };
    expect(card.validate(input, settings).value).toMatchObject(input);
  });

  it('leaves a required option missing, and an undeclared one undeclared', () => {
    const { issues } = card.validate({ links: [{ to: null }], other: null }, settings);
    expect(issues.map(({ code }) => code)).toEqual(['undeclared', 'missing']);
  });
});
