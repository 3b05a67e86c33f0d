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
  // A read with no receiver is a quiet one: see reading.ts. A plain object, as a unit test passes, just gives the value.
  return Reflect.get(options, name, null);
}
