import { useState, type ComponentProps, type ReactElement } from 'react';
import { OptionsResolver, restOf, useResolvedProps } from 'react-options-resolver';
import { classes } from './classes.js';

// The rule reads the caller's own props, so a theme's `defaultChecked` does not count against `checked`.
// prettier-ignore
export const switchOptions = new OptionsResolver('Switch')
  .define('label').required().allowedTypes('string').info('What it turns on.')
  .define('checked').allowedTypes('bool').info('Whether it is on, if you hold the state.')
  .define('defaultChecked').default(false).allowedTypes('bool').info('Whether it starts on, if it holds the state.')
  .define('onChange').allowedTypes('function').info('Gets the new state.')
  .end()
  .addRule((_options, _given, { checked, defaultChecked }) =>
    checked !== undefined && defaultChecked !== undefined ? 'Give `checked` or `defaultChecked`, not both.' : undefined)
  .allowRestProps();

export interface SwitchProps extends Omit<ComponentProps<'button'>, 'onChange' | 'onClick' | 'children'> {
  label: string;
  checked?: boolean;
  onChange?: (checked: boolean) => void;
}

export function Switch(props: SwitchProps): ReactElement {
  const resolved = useResolvedProps(switchOptions, props);
  const [held, setHeld] = useState(resolved.defaultChecked);
  const checked = resolved.checked ?? held;

  function toggle(): void {
    setHeld(!checked);
    resolved.onChange?.(!checked);
  }

  return (
    <button
      type="button"
      role="switch"
      {...restOf(switchOptions, resolved)}
      className={classes('ds-switch', resolved.className)}
      aria-checked={checked}
      onClick={toggle}
    >
      {resolved.label}
    </button>
  );
}

Switch.resolver = switchOptions;
