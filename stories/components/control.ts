import { createContext, type AriaAttributes } from 'react';
import { OptionsResolver } from 'react-options-resolver';

/** The props that all inputs share, and that a FormControl gives them. */
export interface ControlProps {
  /** Its height and text size. */
  size?: 'sm' | 'md' | 'lg';
  /** Greys it out and blocks input. */
  disabled?: boolean;
  /** Whether the form needs a value. */
  required?: boolean;
  /** Marks it as wrong. */
  invalid?: boolean;
  /** What its label points to. */
  id?: string;
  /** The ids of its help and its error. */
  'aria-describedby'?: string;
}

// A context gives only the names that the chain declares.
export const controlOptions = new OptionsResolver<ControlProps>('Control')
  .setDefaults({ size: 'md', disabled: false, required: false, invalid: false })
  .setDefined(['id', 'aria-describedby'])
  .allowRestProps();

/** No input declares `focused`, so none is given it, and it never reaches the DOM. */
export const ControlContext = createContext<(ControlProps & { focused: boolean }) | null>(null);

/** An element's own props, less those that a control has in their place. */
export type Native<Props> = Omit<Props, keyof ControlProps>;

type Attributes<Props> = Omit<Props, 'size' | 'invalid'> & AriaAttributes & { 'data-size': ControlProps['size'] };

/** A control's props, as an element's attributes. */
export function attributesOf<Props extends ControlProps & AriaAttributes>({
  size,
  invalid,
  ...rest
}: Props): Attributes<Props> {
  return { ...rest, 'aria-invalid': invalid || rest['aria-invalid'], 'data-size': size };
}
