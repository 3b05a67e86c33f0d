import { useContext, type ComponentProps, type ReactElement } from 'react';
import { useResolvedProps } from 'react-options-resolver';
import { classes } from './classes.js';
import { attributesOf, ControlContext, controlOptions, type ControlProps, type Native } from './control.js';
import { Icon, type IconName } from './Icon.js';

export interface InputProps extends Native<ComponentProps<'input'>>, ControlProps {
  /** Shown before the text. */
  icon?: IconName;
  /** Shown after the text, as a unit is. */
  suffix?: string;
}

export const inputOptions = controlOptions.extend<InputProps>('Input');

export function Input(props: InputProps): ReactElement {
  const context = useContext(ControlContext);
  const { icon, suffix, className, style, ...rest } = useResolvedProps(inputOptions, props, { context });
  return (
    <span className={classes('ds-input', className)} style={style}>
      {icon && <Icon name={icon} />}
      <input {...attributesOf(rest)} />
      {suffix}
    </span>
  );
}
