import { declare } from './declaration.mjs';

export function define() {
  const resolver = declare();
  return (input) => resolver.resolve(input);
}
