import { PEEK } from '../shared/keys.js';

type Peekable = { [PEEK]?: (name: string) => never };

/**
 * Reads an option in a callback without raising its deprecation.
 *
 * @example
 * new OptionsResolver('List')
 *   .setDefault('dense', false)
 *   .setDeprecated('dense', 'acme-ui', '2.0')
 *   .setDefault('gap', computed((options) => (peek(options, 'dense') ? 4 : 8)));
 */
export function peek<Options extends object, Name extends keyof Options & string>(
  options: Options,
  name: Name,
): Options[Name] {
  // A plain object, as a callback's unit test passes, has no reader.
  const read = (options as Peekable)[PEEK];
  return read ? read(name) : options[name];
}
