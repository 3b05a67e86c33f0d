import { AccessError, computed, OptionDefinitionError } from 'react-options-resolver/core';
import { expect, it } from 'vitest';
import { box } from './support/resolving.js';

const READS = /^(constructor|~standard|resolve|validate|extend|(is|has|get)[A-Z]\w+)$/;

function methodsOf(object) {
  const prototype = Object.getPrototypeOf(object);
  return prototype === Object.prototype ? [] : [...Object.getOwnPropertyNames(prototype), ...methodsOf(prototype)];
}

// Found, not listed, so that a new setter with no guard fails here.
it.each([...new Set(methodsOf(box()))].filter((name) => !READS.test(name)))('%s respects the lock', (method) => {
  const resolver = box().setDefined('a');
  resolver.extend();
  expect(() => resolver[method]('a', 'a')).toThrow(AccessError);
});

it.each(['setDefined', 'setRequired'])('%s declares none of its names if one is refused', (method) => {
  const resolver = box().setDefined('a').setAlias('old', 'a');
  expect(() => resolver[method](['b', 'old'])).toThrow(OptionDefinitionError);
  expect(resolver.getDefinedOptions()).toEqual(['a', 'old']);
});

it('a change after a resolution counts in the next', () => {
  const resolver = box().setDefault('a', 1);
  expect(resolver.resolve()).toEqual({ a: 1 });
  resolver.setDefault(
    'b',
    computed(({ a }) => a + 1),
  );
  expect(resolver.resolve()).toEqual({ a: 1, b: 2 });
});
