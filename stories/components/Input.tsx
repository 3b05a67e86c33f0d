import { useContext, type ComponentProps, type ReactElement } from 'react';
import { restOf, useResolvedProps } from 'react-options-resolver';
import { classes } from './classes.js';
import { attributesOf, ControlContext, controlOptions, type ControlProps } from './control.js';
import { Icon, iconNames, type IconName } from './Icon.js';

// prettier-ignore
export const inputOptions = controlOptions.extend('Input')
  .define('icon').allowedValues(...iconNames).info('Shown before the text.')
  .define('suffix').allowedTypes('string').info('Shown after the text, as a unit is.')
  .end();

export interface InputProps extends Omit<ComponentProps<'input'>, 'size'>, ControlProps {
  icon?: IconName;
  suffix?: string;
}

export function Input(props: InputProps): ReactElement {
  const resolved = useResolvedProps(inputOptions, props, { context: useContext(ControlContext) });
  const { className, style, ...rest } = restOf(inputOptions, resolved);
  return (
    <span className={classes('ds-input', className)} style={style}>
      {resolved.icon && <Icon name={resolved.icon} />}
      <input {...rest} {...attributesOf(resolved)} />
      {resolved.suffix}
    </span>
  );
}

Input.resolver = inputOptions;
