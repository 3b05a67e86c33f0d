import { describeOptions, type OptionDescription, type OptionsResolver } from 'react-options-resolver';

/** The library's private mark on an alias that has a `map`. */
const MAPPED = Symbol.for('react-options-resolver.mapped');

/** As `describeOptions`, but an alias takes what its option takes, unless a `map` stands between them. */
export function describe(resolver: OptionsResolver): OptionDescription[] {
  return fillAliases(describeOptions(resolver));
}

function fillAliases(siblings: readonly OptionDescription[]): OptionDescription[] {
  return siblings.map((option) => {
    const source = (!(MAPPED in option) && siblings.find(({ name }) => name === option.aliasOf)) || option;
    const { types, values, prototype, recursive, options } = source;
    return { ...option, types, values, prototype, recursive, options: options && fillAliases(options) };
  });
}
