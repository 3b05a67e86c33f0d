import { computed, describeOptions, OptionDefinitionError } from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { box, issuesOf } from './support/resolving.js';

describe('define', () => {
  it('declares an optional option, and end returns the resolver', () => {
    const resolver = box();
    expect(resolver.define('a').end()).toBe(resolver);
    expect(resolver.isDefined('a')).toBe(true);
    expect(resolver.resolve()).toStrictEqual({});
  });

  it('declares what the setters would', () => {
    const chained = box()
      .define('label')
      .required()
      .allowedTypes('string', 'int')
      .info('The text')
      .define('size')
      .default('md')
      .allowedValues('sm', 'md')
      .deprecated('acme-ui', '2.0', 'Use scale.')
      .define('pad')
      .options((pad) => pad.setDefault('x', 0))
      .end();
    const set = box()
      .setRequired('label')
      .setAllowedTypes('label', ['string', 'int'])
      .setInfo('label', 'The text')
      .setDefault('size', 'md')
      .setAllowedValues('size', ['sm', 'md'])
      .setDeprecated('size', 'acme-ui', '2.0', 'Use scale.')
      .setOptions('pad', (pad) => pad.setDefault('x', 0));
    expect(describeOptions(chained)).toEqual(describeOptions(set));
    expect(chained.resolve({ label: 1 })).toEqual({ label: 1, size: 'md', pad: { x: 0 } });
  });

  it('takes a computed default and a normalizer', () => {
    const resolver = box()
      .define('a')
      .default(computed(() => 2))
      .normalize((_, value) => value * 3)
      .end();
    expect(resolver.resolve()).toEqual({ a: 6 });
  });

  it('ignores undeclared input after ignoreUndefined', () => {
    expect(box().define('a').ignoreUndefined().end().resolve({ b: 1 })).toStrictEqual({});
  });

  it('takes an array among allowedValues as one value', () => {
    const pair = [1, 2];
    const resolver = box().define('a').allowedValues(pair).end();
    expect(issuesOf(resolver, { a: pair })).toEqual([]);
    expect(issuesOf(resolver, { a: 1 })).toEqual(['invalid_value a']);
  });

  it('refuses an option that is already declared', () => {
    expect(() => box().setDefault('a', 1).define('a')).toThrow(OptionDefinitionError);
    expect(() => box().define('a').define('a')).toThrow(OptionDefinitionError);
    expect(box().setDefined('a').remove('a').define('a').default(1).end().resolve()).toEqual({ a: 1 });
  });
});
