import type { Field } from './field.js';
import type { CommonOptions } from './options.js';

/** Why a field was refused. */
export interface FieldError {
  /** The kind of fault, which is also its key in `messages`. Later releases may add codes. */
  readonly code:
    | 'required'
    | 'invalid'
    | 'too_short'
    | 'too_long'
    | 'invalid_integer'
    | 'too_small'
    | 'too_big'
    | 'invalid_choice'
    | 'mismatch'
    | 'custom';
  /** Plain text for the person who filled in the form. */
  readonly message: string;
}

/** What `parse` gives. A failure is plain JSON, so a server action can return it. */
export type ParseResult<Values = Record<string, unknown>, Name extends string = keyof Values & string> =
  | { ok: true; values: Values }
  | {
      ok: false;
      /** The first fault of each faulty field. */
      errors: { [Key in Name]?: FieldError };
      /** The texts that came under each entry name, but for passwords and entries that were refused unread. */
      submitted: Record<string, string[]>;
    };

type Traits<F extends Field> = NonNullable<F['~traits']>;
type Flat<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never;
type ValueOf<F extends Field> = Traits<F> extends { value: infer Value; empty: infer Empty } ? Value | Empty : never;

type ValuesOf<Fields extends Record<string, Field>> = Flat<
  {
    -readonly [Key in keyof Fields as true extends Traits<Fields[Key]>['disabled'] ? never : Key]: ValueOf<Fields[Key]>;
  } & {
    -readonly [Key in keyof Fields as boolean extends Traits<Fields[Key]>['disabled'] ? Key : never]?: ValueOf<
      Fields[Key]
    >;
  }
>;

/** The fields of one form, as `defineFields` returns them. */
export interface FieldSet<Fields extends Record<string, Field> = Record<string, Field>> {
  /**
   * Reads a submission. Bad input gives `ok: false`; only an exception from a callback or a loader rejects.
   *
   * @example
   * const result = await signup.parse(formData);
   * if (result.ok) await save(result.values);
   */
  readonly parse: (data: FormData | URLSearchParams) => Promise<ParseResult<ValuesOf<Fields>, keyof Fields & string>>;

  /**
   * The props of a field's component. After a failure they hold its error and what was submitted.
   *
   * @example
   * <IntegerField {...signup.props('age', result)} />
   */
  readonly props: <Name extends keyof Fields & string>(
    name: Name,
    result?: { readonly ok: true } | ParseResult<unknown, string> | null | void,
  ) => Flat<{ name: string } & Traits<Fields[Name]>['options']>;
}

export interface FieldSetSettings {
  /** Options for every field, inner ones too. A field's own win. */
  defaults?: Pick<CommonOptions, 'locale' | 'messages' | 'slotProps'> & { required?: boolean | undefined };
}
