import { useContext, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { useResolvedProps } from 'react-options-resolver';
import { classes } from './classes.js';
import { attributesOf, ControlContext, controlOptions, type ControlProps, type Native } from './control.js';

export interface CheckboxProps extends Omit<Native<ComponentProps<'input'>>, 'children'>, ControlProps {
  /** Shown after the box. */
  label: ReactNode;
}

export const checkboxOptions = controlOptions.extend<CheckboxProps>('Checkbox');

export function Checkbox(props: CheckboxProps): ReactElement {
  const context = useContext(ControlContext);
  const { label, className, style, ...rest } = useResolvedProps(checkboxOptions, props, { context });
  return (
    <label className={classes('ds-checkbox', className)} style={style}>
      <input type="checkbox" {...attributesOf(rest)} />
      <span>{label}</span>
    </label>
  );
}
