import { useId, useState, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { OptionsResolver, restOf, useResolvedProps } from 'react-options-resolver';
import { classes } from './classes.js';
import { ControlContext, type ControlProps } from './control.js';

// What has no default here stays `undefined` in the context, so a theme's default for the input still applies.
// prettier-ignore
export const formControlOptions = new OptionsResolver('FormControl')
  .define('label').allowedTypes('node').info('Shown above the input. A Checkbox has its own.')
  .define('help').allowedTypes('node').info('Shown below the input, which it describes.')
  .define('error').allowedTypes('node').info('Shown as an alert, and marks the input as wrong.')
  .define('htmlFor').allowedTypes('string').info('The id of the input. One is made unless given.')
  .define('size').allowedValues('sm', 'md', 'lg').info('The size of the input.')
  .define('disabled').allowedTypes('bool').info('Disables the input.')
  .define('required').allowedTypes('bool').info('Requires the input, and stars the label.')
  .end()
  .allowRestProps();

export interface FormControlProps extends ComponentProps<'div'>, Pick<ControlProps, 'size' | 'disabled' | 'required'> {
  label?: ReactNode;
  help?: ReactNode;
  error?: ReactNode;
  htmlFor?: string;
}

export function FormControl(props: FormControlProps): ReactElement {
  const resolved = useResolvedProps(formControlOptions, props);
  const madeId = useId();
  const { label, help, error, htmlFor: id = madeId, size, disabled, required, className, children } = resolved;
  const [focused, setFocused] = useState(false);

  const describedBy = [help && `${id}-help`, error && `${id}-error`].filter(Boolean).join(' ') || undefined;
  const context = { id, size, disabled, required, invalid: !!error, focused, 'aria-describedby': describedBy };

  return (
    <div {...restOf(formControlOptions, resolved)} className={classes('ds-control', className)}>
      {label && (
        <label htmlFor={id} className={classes(focused && 'ds-focused')}>
          {label}
          {required && <span aria-hidden> *</span>}
        </label>
      )}
      <div onFocus={() => setFocused(true)} onBlur={() => setFocused(false)}>
        <ControlContext value={context}>{children}</ControlContext>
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

FormControl.resolver = formControlOptions;
