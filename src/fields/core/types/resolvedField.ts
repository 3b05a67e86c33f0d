import type { ReactNode } from 'react';
import type { Flat } from './field.js';

/** A choice, ready for markup. */
export type ShownChoice = {
  /** The text to submit. */
  value: string;
  label: string;
  /** The heading to list it under. */
  group?: string;
  disabled?: boolean;
  /** Whether it is chosen at first. */
  selected: boolean;
};

/** What `form.field` and a view get, seen from the inside. */
export interface ResolvedField {
  readonly control?: Readonly<Record<string, unknown>>;
  readonly label: unknown;
  readonly help: unknown;
  readonly error: unknown;
  readonly choices?: ShownChoice[] | undefined;
}

type Named = { name: string; disabled: boolean };
type Common = Named & { required: boolean; 'aria-invalid'?: boolean };
type Typed = Common & { defaultValue?: string };
type Measured = Typed & { minLength?: number; maxLength?: number };

type ForAddress = { inputMode: 'email'; autoCapitalize: 'none'; spellCheck: false; pattern: string };

/** Where `multiple` and `expanded` are not known. */
type AnyChoice = Common & { type?: 'radio' | 'checkbox'; multiple?: true; defaultValue?: string | string[] };

/** The attributes of each sort of control. None is wider than a design system's input would take. */
type Attributes = {
  text: Measured & { type: 'text' | 'url' | 'tel' | 'search' | 'password' } & Partial<ForAddress>;
  textarea: Measured;
  hidden: Named & { type: 'hidden'; defaultValue?: string };
  checkbox: Common & { type: 'checkbox'; defaultChecked: boolean; value?: string | number };
  integer: Typed & { type: 'text'; inputMode?: 'numeric' };
  number: Typed & { type: 'text'; inputMode?: 'decimal' };
  date: Typed & { type: 'date' | 'text'; min?: string; max?: string };
  file: Common & { type: 'file'; accept?: string; multiple?: true };
  select: Typed;
  multiselect: Common & { multiple: true; defaultValue?: string[] };
  inputs: Common & { type: 'radio' | 'checkbox' };
  choice: AnyChoice;
  enum: AnyChoice;
};

type Notes = {
  /** The label, or `false` for none. */
  label: ReactNode;
  help: ReactNode;
  /** The message, if the field has one. */
  error: string | undefined;
};

type Offered<Control> = Control extends 'select' | 'multiselect' | 'inputs' | 'choice' | 'enum'
  ? {
      /** The choices in the order of display, with no empty one. `undefined` if a loader would have to be called. */
      choices: ShownChoice[] | undefined;
    }
  : unknown;

/**
 * What `form.field` gives, by the sort of its control: the type's kind, or for a choice `'select'`, `'multiselect'` or
 * `'inputs'`. `More` is what the control has beside its attributes.
 *
 * @example
 * const Input = ({ control, label }: FieldParts<'text' | 'number'>) => <label>{label} <input {...control} /></label>;
 */
export type FieldParts<Control, More = unknown> = Control extends keyof Attributes
  ? Flat<
      {
        /** DOM attributes, to spread on the control. */
        control: Flat<Attributes[Control] & More>;
      } & Notes &
        Offered<Control>
    >
  : Flat<Notes & { control?: undefined }>;
