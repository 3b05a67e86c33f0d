import { useId, useState, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { OptionsResolver, useResolvedProps } from 'react-options-resolver';
import { classes } from './classes.js';
import { ControlContext, type ControlProps } from './control.js';

export interface FormControlProps extends ComponentProps<'div'>, Pick<ControlProps, 'size' | 'disabled' | 'required'> {
  /** Shown above the input. A Checkbox has its own. */
  label?: ReactNode;
  /** Shown below the input, which it describes. */
  help?: ReactNode;
  /** Shown as an alert, and marks the input as wrong. */
  error?: ReactNode;
  /** The id of the input. One is made unless given. */
  htmlFor?: string;
  /** The input. */
  children?: ReactNode;
}

// What has no default here stays `undefined` in the context, so a theme's default for the input still applies.
export const formControlOptions = new OptionsResolver<FormControlProps>('FormControl').allowRestProps();

export function FormControl(props: FormControlProps): ReactElement {
  const resolved = useResolvedProps(formControlOptions, props);
  const madeId = useId();
  const { label, help, error, htmlFor: id = madeId, size, disabled, required, className, children, ...rest } = resolved;
  const [focused, setFocused] = useState(false);

  const describedBy = [help && `${id}-help`, error && `${id}-error`].filter(Boolean).join(' ') || undefined;
  const context = { id, size, disabled, required, invalid: !!error, focused, 'aria-describedby': describedBy };

  return (
    <div {...rest} className={classes('ds-control', className)}>
      {label && (
        <label htmlFor={id} className={classes(focused && 'ds-focused')}>
          {label}
          {required && <span aria-hidden> *</span>}
        </label>
      )}
      <div onFocus={() => setFocused(true)} onBlur={() => setFocused(false)}>
        <ControlContext.Provider value={context}>{children}</ControlContext.Provider>
      </div>
      {help && <p id={`${id}-help`}>{help}</p>}
      {error && (
        <p id={`${id}-error`} role="alert">
          {error}
        </p>
      )}
    </div>
  );
}
