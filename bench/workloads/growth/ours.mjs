import { OptionsResolver, computed } from 'react-options-resolver/core';

export { define as defineTable } from '../table/ours.mjs';

/** Every option is a number that defaults to its index; each tenth gets there from the one before it. */
export function defineWide(names) {
  const resolver = new OptionsResolver('Wide');
  names.forEach((name, index) => {
    const before = names[index - 1];
    resolver.setDefault(name, index % 10 === 9 ? computed((options) => options[before] + 1) : index);
    resolver.setAllowedTypes(name, 'number');
  });
  return (input) => resolver.resolve(input);
}
