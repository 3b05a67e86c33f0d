import { useContext, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { restOf, useResolvedProps } from 'react-options-resolver';
import { classes } from './classes.js';
import { attributesOf, ControlContext, controlOptions, type ControlProps } from './control.js';

// prettier-ignore
export const checkboxOptions = controlOptions.extend('Checkbox')
  .define('label').required().allowedTypes('node').info('Shown after the box.')
  .end();

export interface CheckboxProps extends Omit<ComponentProps<'input'>, 'size' | 'children'>, ControlProps {
  label: ReactNode;
}

export function Checkbox(props: CheckboxProps): ReactElement {
  const resolved = useResolvedProps(checkboxOptions, props, { context: useContext(ControlContext) });
  const { className, style, ...rest } = restOf(checkboxOptions, resolved);
  return (
    <label className={classes('ds-checkbox', className)} style={style}>
      <input type="checkbox" {...rest} {...attributesOf(resolved)} />
      <span>{resolved.label}</span>
    </label>
  );
}

Checkbox.resolver = checkboxOptions;
