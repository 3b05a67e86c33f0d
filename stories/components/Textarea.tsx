import { useContext, type ComponentProps, type ReactElement } from 'react';
import { useResolvedProps } from 'react-options-resolver';
import { classes } from './classes.js';
import { attributesOf, ControlContext, controlOptions, type ControlProps, type Native } from './control.js';

export interface TextareaProps extends Native<ComponentProps<'textarea'>>, ControlProps {
  /** Its height, in lines. */
  rows?: number;
}

export const textareaOptions = controlOptions.extend<TextareaProps>('Textarea').setDefault('rows', 3);

export function Textarea(props: TextareaProps): ReactElement {
  const context = useContext(ControlContext);
  const { className, style, ...rest } = useResolvedProps(textareaOptions, props, { context });
  return (
    <span className={classes('ds-input', className)} style={style}>
      <textarea {...attributesOf(rest)} />
    </span>
  );
}
