import { computed, peek } from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { box, brief, issuesOf, loadIn, watchConsole } from './support/resolving.js';

const dense = (message?) => box().setDefault('dense', false).setDeprecated('dense', 'acme-ui', '2.0', message);

function raised(resolver, input = {}) {
  const issues = [];
  resolver.resolve(input, { onDeprecation: (issue) => issues.push(issue) });
  return issues;
}

describe('a deprecation', () => {
  it('is raised when the option is given, even as its default', () => {
    expect(raised(dense(), { dense: false })).toEqual([
      {
        code: 'deprecated',
        severity: 'warning',
        path: ['dense'],
        packageName: 'acme-ui',
        version: '2.0',
        message: expect.stringContaining('dense'),
      },
    ]);
  });

  it('is not raised by the default alone', () => {
    expect(raised(dense(), { dense: undefined })).toEqual([]);
  });

  it.each([
    [
      'a computed default',
      (resolver) =>
        resolver.setDefault(
          'gap',
          computed((options) => (options.dense ? 4 : 8)),
        ),
    ],
    [
      'a test for undefined',
      (resolver) =>
        resolver.setDefault(
          'gap',
          computed((options) => options.dense !== undefined),
        ),
    ],
    ['a normalizer', (resolver) => resolver.setDefault('gap', 1).setNormalizer('gap', (options) => options.dense)],
    ['a group', (resolver) => resolver.setOptions('pad', (pad, parent) => pad.setDefault('x', parent.dense))],
    ['a rule', (resolver) => resolver.addRule((options) => void options.dense)],
  ])('is raised once in each resolution where %s reads the option', (_, declare) => {
    const resolver = declare(dense());
    for (const input of [{}, {}, { dense: true }])
      expect(raised(resolver, input).map(brief)).toEqual(['deprecated dense']);
  });

  it('is not raised by peek, which gives the value', () => {
    const resolver = dense()
      .setDefault(
        'a',
        computed((options) => peek(options, 'dense')),
      )
      .setOptions('pad', (pad, parent) => pad.setDefault('x', peek(parent, 'dense')));
    expect(resolver.validate({})).toEqual({
      ok: true,
      value: { dense: false, a: false, pad: { x: false } },
      issues: [],
    });
    expect(resolver.validate({ dense: true }).value).toEqual({ dense: true, a: true, pad: { x: true } });
  });

  it.each([
    ['text', 'Old.'],
    ['a callback', () => 'Old.'],
  ])('with %s is not hidden by an earlier peek', (_, message) => {
    const resolver = dense(message).setDefault(
      'gap',
      computed((options) => [peek(options, 'dense'), options.dense]),
    );
    expect(raised(resolver).map(brief)).toEqual(['deprecated dense']);
  });

  it('is not hidden by a peek at an option whose own callback reads the deprecated one', () => {
    const resolver = box()
      .setDefaults({
        a: computed((options) => peek(options, 'b')),
        b: computed((options) => options.dense),
        dense: false,
      })
      .setDeprecated('dense', 'acme-ui', '2.0');
    expect(raised(resolver).map(brief)).toEqual(['deprecated dense']);
  });

  it('is not raised by reading an option with no value', () => {
    const resolver = dense()
      .setDefault('dense', undefined)
      .setDefault(
        'gap',
        computed((options) => options.dense),
      );
    expect(raised(resolver)).toEqual([]);
  });

  it.each([
    ['text', 'Drop %name%, yes %name%.'],
    ['a callback', () => 'Drop %name%, yes %name%.'],
  ])('fills in the name in %s', (_, message) => {
    expect(raised(dense(message), { dense: true })[0].message).toContain('Drop dense, yes dense.');
  });

  it('fills in a name with a dollar sign as it is', () => {
    const resolver = box().setDefined('$$a').setDeprecated('$$a', 'acme-ui', '2.0', 'Drop %name%.');
    expect(raised(resolver, { $$a: 1 })[0].message).toContain('Drop $$a.');
  });

  it('asks its callback, with the options and the value before normalizing', () => {
    const resolver = dense((options, value) => (value === 'yes' && options.strict ? 'Pass a boolean.' : ''))
      .setDefault('strict', true)
      .setNormalizer('dense', (_, value) => Boolean(value));
    expect(raised(resolver, { dense: 'yes' })[0].message).toContain('Pass a boolean.');
    expect(raised(resolver, { dense: true })).toEqual([]);
    expect(raised(resolver, { dense: 'yes', strict: false })).toEqual([]);
  });

  it('does not ask its callback about an invalid value', () => {
    expect(issuesOf(dense((_, value) => value.trim()).setAllowedTypes('dense', 'string'), { dense: 1 })).toEqual([
      'invalid_type dense',
    ]);
  });

  it('is lifted by an empty message', () => {
    const resolver = dense();
    expect(resolver.isDeprecated('dense')).toBe(true);
    resolver.setDeprecated('dense', 'acme-ui', '2.0', '');
    expect([resolver.isDeprecated('dense'), resolver.isDeprecated('nope')]).toEqual([false, false]);
    expect(raised(resolver, { dense: true })).toEqual([]);
  });

  it('has the path of its entry', () => {
    const resolver = box()
      .setOptions('rows', dense())
      .setOptions('rows', (row) => row.setPrototype('list'));
    expect(raised(resolver, { rows: [{}, { dense: true }] }).map(brief)).toEqual(['deprecated rows.1.dense']);
  });

  it('of a group is raised only when the group is given', () => {
    const resolver = box()
      .setOptions('pad', (pad) => pad.setDefault('x', 0))
      .setDeprecated('pad', 'acme-ui', '2.0');
    expect(raised(resolver)).toEqual([]);
    expect(raised(resolver, { pad: {} }).map(brief)).toEqual(['deprecated pad']);
  });
});

describe('without a handler, a deprecation', () => {
  it('is one console.warn, however often it is raised', () => {
    const { warn } = watchConsole();
    const resolver = dense('Said once.');
    resolver.resolve({ dense: true });
    resolver.resolve({ dense: false });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Said once.')]]);
  });

  it('is logged though a handler heard of it before', () => {
    const { warn } = watchConsole();
    const resolver = dense('Handled first.');
    raised(resolver, { dense: true });
    expect(warn).not.toHaveBeenCalled();
    resolver.resolve({ dense: true });
    expect(warn).toHaveBeenCalledOnce();
  });

  it('is silent in production, where resolve still checks and a handler still hears', async () => {
    const production = await loadIn('production', () => import('react-options-resolver/core'));
    const { warn } = watchConsole();
    const resolver = new production.OptionsResolver()
      .setDefined('a')
      .setAllowedTypes('a', 'int')
      .setDeprecated('a', 'acme-ui', '2.0');
    resolver.resolve({ a: 1 });
    expect(warn).not.toHaveBeenCalled();
    expect(raised(resolver, { a: 1 })).toHaveLength(1);
    expect(() => resolver.resolve({ a: 'x' })).toThrow(production.InvalidOptionsError);
  });
});
