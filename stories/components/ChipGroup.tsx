import { useState, type ComponentProps, type ReactElement } from 'react';
import { OptionsResolver, useResolvedProps } from 'react-options-resolver';
import { Chip } from './Chip.js';
import { classes } from './classes.js';

interface Single {
  /** Lets several be chosen. */
  multiple?: false;
  /** What is chosen at first: a list, with `multiple`. */
  defaultValue?: string;
  /** Gets what is now chosen: a list, with `multiple`. */
  onChange?: (value: string) => void;
}

interface Multiple {
  multiple: true;
  defaultValue?: string[];
  onChange?: (value: string[]) => void;
}

interface Common extends Omit<ComponentProps<'div'>, keyof Single | 'children'> {
  /** The choices. */
  items: readonly string[];
}

export type ChipGroupProps = Common & (Single | Multiple);

export const chipGroupOptions = new OptionsResolver<ChipGroupProps>('ChipGroup')
  .setDefault('multiple', false)
  .allowRestProps();

export function ChipGroup(props: ChipGroupProps): ReactElement {
  const { items, multiple, defaultValue, onChange, className, ...rest } = useResolvedProps(chipGroupOptions, props);
  const [chosen, setChosen] = useState([defaultValue ?? []].flat());

  function choose(item: string): void {
    if (multiple) {
      const next = chosen.includes(item) ? chosen.filter((other) => other !== item) : [...chosen, item];
      setChosen(next);
      onChange?.(next);
    } else {
      setChosen([item]);
      onChange?.(item);
    }
  }

  return (
    <div role="group" {...rest} data-multiple={multiple} className={classes('ds-row', className)}>
      {items.map((item) => (
        <Chip key={item} label={item} aria-pressed={chosen.includes(item)} onClick={() => choose(item)} />
      ))}
    </div>
  );
}
