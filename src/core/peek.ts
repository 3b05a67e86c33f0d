import { PEEK } from './keys.js';

/** Reads an option in a callback, and raises no deprecation. */
export function peek<Options extends object, Name extends keyof Options & string>(
  options: Options,
  name: Name,
): Options[Name] {
  // A plain object, as a callback's unit test passes, has no reader.
  return (options as Peekable<Options>)[PEEK] ? (options as Required<Peekable<Options>>)[PEEK](name) : options[name];
}

interface Peekable<Options> {
  [PEEK]?<Name extends keyof Options>(name: Name): Options[Name];
}
