import { useState, type ComponentProps, type ReactElement } from 'react';
import { OptionsResolver, useResolvedProps } from 'react-options-resolver';
import { classes } from './classes.js';

export interface SwitchProps extends Omit<ComponentProps<'button'>, 'onChange' | 'onClick' | 'children'> {
  /** What it turns on. */
  label: string;
  /** Whether it is on, if you hold the state. */
  checked?: boolean;
  /** Whether it starts on, if it holds the state. */
  defaultChecked?: boolean;
  /** Gets the new state. */
  onChange?: (checked: boolean) => void;
}

// The rule reads the caller's own props, so a theme's `defaultChecked` does not count against `checked`.
export const switchOptions = new OptionsResolver<SwitchProps>('Switch')
  .setDefault('defaultChecked', false)
  .addRule((_options, _given, { checked, defaultChecked }) =>
    checked !== undefined && defaultChecked !== undefined ? 'Give `checked` or `defaultChecked`, not both.' : undefined,
  )
  .allowRestProps();

export function Switch(props: SwitchProps): ReactElement {
  const { label, checked, defaultChecked, onChange, className, ...rest } = useResolvedProps(switchOptions, props);
  const [held, setHeld] = useState(defaultChecked);
  const isOn = checked ?? held;

  function toggle(): void {
    setHeld(!isOn);
    onChange?.(!isOn);
  }

  return (
    <button
      type="button"
      role="switch"
      {...rest}
      className={classes('ds-switch', className)}
      aria-checked={isOn}
      onClick={toggle}
    >
      {label}
    </button>
  );
}
