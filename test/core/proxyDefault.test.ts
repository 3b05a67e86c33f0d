import { OptionsResolver } from 'react-options-resolver/core';

test.each([
  ['its key', (_: object, key: PropertyKey) => key],
  ['a function', () => () => 'called'],
])('a default that answers any key with %s is a plain value', (_, get) => {
  const mock = new Proxy({}, { get });
  expect(new OptionsResolver().setDefault('image', mock).resolve().image === mock).toBe(true);
});
