import { useContext, type ComponentProps, type ReactElement } from 'react';
import { restOf, useResolvedProps } from 'react-options-resolver';
import { classes } from './classes.js';
import { attributesOf, ControlContext, controlOptions, type ControlProps } from './control.js';

// prettier-ignore
export const textareaOptions = controlOptions.extend('Textarea')
  .define('rows').default(3).allowedTypes('int').info('Its height, in lines.')
  .end();

export interface TextareaProps extends ComponentProps<'textarea'>, ControlProps {}

export function Textarea(props: TextareaProps): ReactElement {
  const resolved = useResolvedProps(textareaOptions, props, { context: useContext(ControlContext) });
  const { className, style, ...rest } = restOf(textareaOptions, resolved);
  return (
    <span className={classes('ds-input', className)} style={style}>
      <textarea {...rest} {...attributesOf(resolved)} rows={resolved.rows} />
    </span>
  );
}

Textarea.resolver = textareaOptions;
