import {
  AccessError,
  computed,
  InvalidOptionsError,
  MissingOptionsError,
  NoConfigurationError,
  NoSuchOptionError,
  OptionDefinitionError,
  OptionsResolverError,
  OptionsResolverIntrospector,
  UndefinedOptionsError,
} from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { box, brief, issuesOf, loadIn, thrownBy } from './support/resolving.js';

const button = () =>
  box()
    .setRequired('label')
    .setDefault('size', 'md')
    .setAllowedValues('size', ['sm', 'md'])
    .setOptions('pad', (pad) => pad.setDefault('x', 0).setAllowedTypes('x', 'int'));

describe('error classes', () => {
  it.each([
    ['UndefinedOptionsError', UndefinedOptionsError, () => box().resolve({ a: 1 })],
    ['MissingOptionsError', MissingOptionsError, () => button().resolve()],
    ['InvalidOptionsError', InvalidOptionsError, () => button().resolve({ label: 'a', size: 1 })],
    ['OptionDefinitionError', OptionDefinitionError, () => button().define('size')],
    [
      'NoSuchOptionError',
      NoSuchOptionError,
      () =>
        box()
          .addRule((options) => options.nope)
          .resolve(),
    ],
    ['AccessError', AccessError, () => box().setPrototype(true)],
    ['NoConfigurationError', NoConfigurationError, () => new OptionsResolverIntrospector(button()).getDefault('label')],
  ])('%s is an OptionsResolverError with its name', (name, type, action) => {
    const error = thrownBy(action);
    for (const ancestor of [type, OptionsResolverError, Error]) expect(error).toBeInstanceOf(ancestor);
    expect(error.name).toBe(name);
  });

  it("do not take their name from the class's, which a minifier changes", async () => {
    const core = await loadIn('test', () => import('react-options-resolver/core'));
    Object.defineProperty(core.MissingOptionsError, 'name', { value: 'e' });
    expect(thrownBy(() => new core.OptionsResolver().setRequired('a').resolve()).name).toBe('MissingOptionsError');
  });

  it('go by top-level undeclared input, then top-level missing options, then the rest', () => {
    expect(() => button().resolve({ size: 1, pad: { x: 'a' }, nope: 1 })).toThrow(UndefinedOptionsError);
    expect(() => button().resolve({ size: 1, pad: { nope: 1 } })).toThrow(MissingOptionsError);
    expect(() =>
      box()
        .setOptions('pad', (pad) => pad)
        .setRequired('z')
        .resolve({ pad: { nope: 1 } }),
    ).toThrow(MissingOptionsError);
  });

  it.each([[null], ['text'], [5], [true], [[]], [() => {}]])('take input of %o as invalid', (input) => {
    expect(() => box().resolve(input)).toThrow(InvalidOptionsError);
    expect(issuesOf(box(), input)).toEqual(['invalid_type']);
  });
});

describe('error.issues', () => {
  it('holds all errors at once, each of them in the message', () => {
    const error = thrownBy(() => button().resolve({ size: 'xl', pad: { x: 'a' }, nope: 1 }));
    expect(error.issues.map(brief).sort()).toEqual([
      'invalid_type pad.x',
      'invalid_value size',
      'missing label',
      'undeclared nope',
    ]);
    for (const issue of error.issues) {
      expect(issue).toStrictEqual({
        code: issue.code,
        severity: 'error',
        path: expect.any(Array),
        message: expect.any(String),
      });
      expect(error.message).toContain(issue.path.join('.'));
    }
  });

  it('holds no warnings', () => {
    const resolver = button().setDeprecated('size', 'acme-ui', '2.0');
    expect(thrownBy(() => resolver.resolve({ size: 'sm' }, { onDeprecation() {} })).issues.map(brief)).toEqual([
      'missing label',
    ]);
  });

  it('stops at the first 100', () => {
    const resolver = box().setOptions('rows', (row) => row.setPrototype('list').setRequired('id'));
    const { issues } = thrownBy(() => resolver.resolve({ rows: Array.from({ length: 5000 }, () => ({})) }));
    expect(issues.map(({ path }) => path[1])).toEqual([...Array(100).keys()]);
  });

  it('does not let warnings crowd out an error', () => {
    const resolver = box().setOptions('rows', (row) =>
      row.setPrototype('list').setRequired('id').setDeprecated('id', 'acme-ui', '2.0'),
    );
    const rows = [...Array.from({ length: 300 }, () => ({ id: 1 })), {}];
    expect(thrownBy(() => resolver.resolve({ rows }, { onDeprecation() {} })).issues.map(brief)).toEqual([
      'missing rows.300.id',
    ]);
  });
});

describe('callbacks that would read a faulty option', () => {
  const resolver = () =>
    box()
      .setDefault(
        'shout',
        computed((options) => options.upper.concat('!')),
      )
      .setRequired('shout')
      .setDefault(
        'upper',
        computed((options) => options.label.toUpperCase()),
      )
      .setDefault('title', '')
      .setNormalizer('title', (options) => options.label.trim())
      .setRequired('label')
      .setAllowedTypes('label', 'string');

  it('are skipped, with those that read them, and add no issue', () => {
    expect(issuesOf(resolver(), { label: 5 })).toEqual(['invalid_type label']);
    expect(issuesOf(resolver(), {})).toEqual(['missing label']);
  });

  it('include those that read a group with a fault inside', () => {
    const resolver = button()
      .setDefault(
        'css',
        computed(({ pad }) => pad.x.toFixed()),
      )
      .setNormalizer('pad', (_, pad) => ({ x: pad.x.toFixed() }));
    expect(issuesOf(resolver, { label: 'a', pad: { x: 'wide' } })).toEqual(['invalid_type pad.x']);
  });

  it('cannot hide the fault by catching', () => {
    const resolver = box()
      .setDefault(
        'a',
        computed((options) => {
          try {
            return options.b;
          } catch {
            return 0;
          }
        }),
      )
      .setRequired('b');
    expect(issuesOf(resolver, {})).toEqual(['missing b']);
  });
});
