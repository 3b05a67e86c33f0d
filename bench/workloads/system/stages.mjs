// The benchmark's Button, as it reaches one stage of the engine after the other.
import { readFileSync } from 'node:fs';

const declaration = readFileSync(new URL('../button/declaration.mjs', import.meta.url), 'utf8').replaceAll(/_0\b/g, '');
const derived = /new OptionsResolver[^]*(?=;)/.exec(declaration)[0];
const flat = derived.replace(/computed\(.*\)/, '16').replace(/\.setNormalizer.*/, '');
const layered = `${derived}.setAlias('text', 'label').setMerger('onClick', chainHandlers)`;
const nested = `${layered}.setOptions('icon', (icon) => icon.setDefault('position', 'start'))`;

const provider = `export { OptionsProvider } from 'react-options-resolver';`;

const buttonOf = (chain) => `
  import { chainHandlers, computed, OptionsResolver, restOf, useResolvedProps } from 'react-options-resolver';
  const options = ${chain}.allowRestProps();
  export function useButton(props) {
    const resolved = useResolvedProps(options, props);
    return [resolved, restOf(options, resolved)];
  }`;

/** Sources by name. */
export const buttons = {
  'static defaults': buttonOf(flat),
  'and the provider': buttonOf(flat) + provider,
  'a computed default and a normalizer, no provider': buttonOf(derived),
  'those, an alias, a merger and the provider': buttonOf(layered) + provider,
  'groups too': buttonOf(nested) + provider,
};
