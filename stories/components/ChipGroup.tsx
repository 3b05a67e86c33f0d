import { useState, type ComponentProps, type ReactElement } from 'react';
import { computed, OptionsResolver, restOf, useResolvedProps } from 'react-options-resolver';
import { Chip } from './Chip.js';
import { classes } from './classes.js';

// prettier-ignore
export const chipGroupOptions = new OptionsResolver('ChipGroup')
  .define('items').required().allowedTypes('string[]').info('The choices.')
  .define('multiple').default(false).allowedTypes('bool').info('Lets several be chosen.')
  .define('defaultValue').allowedTypes('string|string[]').info('What is chosen at first: a list, with `multiple`.')
  .default(computed(({ multiple }) => (multiple ? [] : undefined)))
  .define('onChange').allowedTypes('function').info('Gets what is now chosen: a list, with `multiple`.')
  .end()
  .addRule(({ multiple, defaultValue = '' }) =>
    multiple === Array.isArray(defaultValue) ? undefined : '`defaultValue` is a list with `multiple`, and only then.')
  .allowRestProps();

type Single = { multiple?: false; defaultValue?: string; onChange?: (value: string) => void };
type Multiple = { multiple: true; defaultValue?: string[]; onChange?: (value: string[]) => void };
type Native = Omit<ComponentProps<'div'>, keyof Single | 'children'>;
export type ChipGroupProps = Native & { items: readonly string[] } & (Single | Multiple);

export function ChipGroup(props: ChipGroupProps): ReactElement {
  const resolved = useResolvedProps(chipGroupOptions, props);
  const [chosen, setChosen] = useState([resolved.defaultValue ?? []].flat());

  function choose(item: string): void {
    if (resolved.multiple) {
      const next = chosen.includes(item) ? chosen.filter((other) => other !== item) : [...chosen, item];
      setChosen(next);
      resolved.onChange?.(next);
    } else {
      setChosen([item]);
      resolved.onChange?.(item);
    }
  }

  return (
    <div role="group" {...restOf(chipGroupOptions, resolved)} className={classes('ds-row', resolved.className)}>
      {resolved.items.map((item) => (
        <Chip key={item} label={item} aria-pressed={chosen.includes(item)} onClick={() => choose(item)} />
      ))}
    </div>
  );
}

ChipGroup.resolver = chipGroupOptions;
