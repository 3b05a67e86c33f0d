import { createContext, type AriaAttributes } from 'react';
import { OptionsResolver } from 'react-options-resolver';

/** The props that all inputs share, and that a FormControl gives them. */
export interface ControlProps extends Pick<AriaAttributes, 'aria-describedby'> {
  id?: string;
  size?: 'sm' | 'md' | 'lg';
  disabled?: boolean;
  required?: boolean;
  invalid?: boolean;
}

// prettier-ignore
export const controlOptions = new OptionsResolver('Control')
  .define('size').default('md').allowedValues('sm', 'md', 'lg').info('Its height and text size.')
  .define('disabled').default(false).allowedTypes('bool').info('Greys it out and blocks input.')
  .define('required').default(false).allowedTypes('bool').info('Whether the form needs a value.')
  .define('invalid').default(false).allowedTypes('bool').info('Marks it as wrong.')
  .define('id').allowedTypes('string').info('What its label points to.')
  .define('aria-describedby').allowedTypes('string').info('The ids of its help and its error.')
  .end()
  .allowRestProps();

/** No input declares `focused`, so none is given it, and it never reaches the DOM. */
export const ControlContext = createContext<(ControlProps & { focused: boolean }) | null>(null);

type Attributes = Omit<ControlProps, 'size' | 'invalid'> & AriaAttributes & { 'data-size': ControlProps['size'] };

/** The shared options, as an element's attributes. */
export function attributesOf(control: ControlProps & AriaAttributes): Attributes {
  return {
    id: control.id,
    disabled: control.disabled,
    required: control.required,
    'aria-describedby': control['aria-describedby'],
    'aria-invalid': control.invalid || control['aria-invalid'],
    'data-size': control.size,
  };
}
