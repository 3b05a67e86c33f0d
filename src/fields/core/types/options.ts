import type { ComponentPropsWithRef, HTMLAttributes, InputHTMLAttributes, ReactNode } from 'react';
import type { RoundingMode } from '../number/rounding.js';
import type { FieldError } from './error.js';

// The options as an editor shows them. Those that decide the type of a field's value are in inference.ts.

type DataAttributes = { [name: `data-${string}`]: unknown };

export type SlotProps = { [Slot in 'row' | 'label' | 'help' | 'error']?: HTMLAttributes<HTMLElement> & DataAttributes };

export type Messages = { [Code in Exclude<FieldError['code'], 'custom'>]?: string | undefined };

export type ChoiceProps = InputHTMLAttributes<HTMLElement> & DataAttributes;

/** A choice with more to it than its value. */
export interface Choice<Value = unknown> {
  /** What `parse` gives. An object needs the field's `choiceValue`. */
  readonly value: Value;
  /** The text shown. By default, the text submitted. */
  readonly label?: string | undefined;
  /** The heading to list it under. */
  readonly group?: string | undefined;
  /** Shown, but refused by `parse`. */
  readonly disabled?: boolean | undefined;
}

export type CommonOptions = {
  /** By default made from `name`: `firstName` gives "First name". `false` renders none. */
  label?: ReactNode;
  /** Shown below the control, which it describes. */
  help?: ReactNode;
  /** Shown as an alert, and marks the control as invalid. */
  error?: ReactNode;
  /** A BCP 47 tag, for numbers and country names. The default is `'en'`, never the machine's. */
  locale?: string | undefined;
  /** Your own text for an error code. `%min%` and the like are replaced by that option. */
  messages?: Messages | undefined;
  /** Props for the elements around the control. */
  slotProps?: SlotProps | undefined;
};

export type TextOptions = {
  /** Whether to strip white space from both ends. On by default, but not for a password. */
  trim?: boolean | undefined;
  /** The least length after trimming, in UTF-16 units. */
  minLength?: number | undefined;
  /** The greatest length after trimming, in UTF-16 units. */
  maxLength?: number | undefined;
};

export type IntegerOptions = {
  /** The least value, checked after rounding. */
  min?: number | undefined;
  /** The greatest value, checked after rounding. */
  max?: number | undefined;
  /** How to round decimals, as in `Intl.NumberFormat`. The default, `null`, refuses them. */
  roundingMode?: RoundingMode | null | undefined;
  /** Shows a numeric `defaultValue` in groups. Typed groups are accepted either way. */
  grouping?: boolean | undefined;
};

export type NumberOptions = Omit<IntegerOptions, 'roundingMode'> & {
  /** The most decimals. By default there is no limit. */
  scale?: number | undefined;
  /** How to round more decimals than `scale`, as in `Intl.NumberFormat`. The default, `null`, refuses them. */
  roundingMode?: RoundingMode | null | undefined;
};

export type DateOptions = {
  /** The first day, as `'YYYY-MM-DD'`. */
  min?: string | undefined;
  /** The last day, as `'YYYY-MM-DD'`. */
  max?: string | undefined;
};

export type FileOptions = {
  /** Extensions and media types, as in the attribute: `'.pdf, image/*'`. */
  accept?: string | undefined;
  /** The most bytes of each file. */
  maxSize?: number | undefined;
};

export type RowOptions = {
  /** The fewest rows. */
  min?: number | undefined;
  /** The most rows: 1,000 by default. */
  max?: number | undefined;
};

export type ChoiceOptions = {
  /** The text of the empty choice. `false` leaves it out. */
  placeholder?: string | false | undefined;
};

export type RepeatedOptions = {
  /** Props for the second input, over those that it shares with the first. */
  second?:
    | (Pick<CommonOptions, 'label' | 'help' | 'slotProps'> &
        Omit<ComponentPropsWithRef<'input'>, 'name' | 'children'> &
        DataAttributes)
    | undefined;
};
