import { test } from 'vitest';
import { blank } from './support.js';

test('a setter takes a name that is no single literal', () => {
  const untyped = JSON.parse('');
  blank().setDefault(untyped, 1).setAllowedTypes(untyped, 'int').setAllowedValues(untyped, [1]);
  for (const name of ['a', 'b'] as const) {
    blank().setDefault(name, 1).setAllowedTypes(name, 'int').setAllowedValues(name, [1]);
  }
});
