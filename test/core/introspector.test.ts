import {
  computed,
  describeOptions,
  NoConfigurationError,
  OptionsResolverIntrospector,
  UndefinedOptionsError,
} from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { box, issuesOf } from './support/resolving.js';

describe('OptionsResolverIntrospector', () => {
  it('gives what was declared', () => {
    const [first, second, configure] = [() => 1, () => 2, (group) => group];
    const introspector = new OptionsResolverIntrospector(
      box()
        .setDefault('a', null)
        .setAllowedTypes('a', 'int')
        .addAllowedTypes('a', Date)
        .setAllowedValues('a', 1)
        .addAllowedValues('a', first)
        .setNormalizer('a', second)
        .addNormalizer('a', first, true)
        .setDeprecated('a', 'acme-ui', '2.0', 'Drop %name%.')
        .setDefault('b', computed(first))
        .setDefault('b', computed(second))
        .setDeprecated('b', 'acme-ui', '3.0', first)
        .setOptions('c', configure),
    );
    expect(introspector.getDefault('a')).toBeNull();
    expect(introspector.getAllowedTypes('a')).toEqual(['int', Date]);
    expect(introspector.getAllowedValues('a')).toEqual([1, first]);
    expect(introspector.getNormalizers('a')).toEqual([first, second]);
    expect(introspector.getDeprecation('a')).toEqual({
      packageName: 'acme-ui',
      version: '2.0',
      message: 'Drop %name%.',
    });
    expect(introspector.getDeprecation('b').message).toBe(first);
    expect(introspector.getComputedDefaults('b')).toEqual([first, second]);
    expect(introspector.getNestedOptions('c')).toEqual([configure]);
  });

  describe.each([
    'getDefault',
    'getDeprecation',
    'getComputedDefaults',
    'getAllowedTypes',
    'getAllowedValues',
    'getNormalizers',
    'getNestedOptions',
  ])('%s', (method) => {
    const ask = (name) => () => new OptionsResolverIntrospector(box().setDefined('a'))[method](name);

    it('is a NoConfigurationError when nothing is set', () => {
      expect(ask('a')).toThrow(NoConfigurationError);
    });

    it('is an UndefinedOptionsError for an undeclared option', () => {
      expect(ask('b')).toThrow(UndefinedOptionsError);
    });
  });

  it('gives no way to change the resolver', () => {
    const resolver = box().setDefault('a', 1).setAllowedValues('a', [1]);
    Reflect.set(new OptionsResolverIntrospector(resolver).getAllowedValues('a'), 1, 2);
    Reflect.set(describeOptions(resolver)[0].values, 1, 2);
    expect(issuesOf(resolver, { a: 2 })).toEqual(['invalid_value a']);
  });
});
