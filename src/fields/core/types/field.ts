import type { OptionsResolver } from '../../../core/index.js';

/** The families of types that infer their values alike. */
export type Kind =
  | 'text'
  | 'textarea'
  | 'hidden'
  | 'checkbox'
  | 'integer'
  | 'number'
  | 'date'
  | 'file'
  | 'choice'
  | 'enum'
  | 'repeated'
  | 'group'
  | 'list';

/** A type with its options, ready for `defineFields`. */
export interface Field<
  out Traits extends { kind: Kind; value: unknown; empty: unknown; disabled: unknown; options: unknown } = {
    // Spelt out, as a user's declarations cannot name `Kind`.
    kind:
      | 'text'
      | 'textarea'
      | 'hidden'
      | 'checkbox'
      | 'integer'
      | 'number'
      | 'date'
      | 'file'
      | 'choice'
      | 'enum'
      | 'repeated'
      | 'group'
      | 'list';
    value: unknown;
    empty: unknown;
    disabled: unknown;
    options: unknown;
  },
> {
  /** The type that made it. */
  readonly type: { readonly resolver: OptionsResolver };
  /** The options as they were written. */
  readonly options: Readonly<Record<string, unknown>>;
  /** For the compiler only. */
  readonly '~traits'?: Traits;
}

export type Traits<F extends Field> = NonNullable<F['~traits']>;

export type Flat<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never;

export type ValueOf<F extends Field> =
  Traits<F> extends { value: infer Value; empty: infer Empty } ? Value | Empty : never;

export type ValuesOf<Fields extends Record<string, Field>> = Flat<
  {
    -readonly [Key in keyof Fields as true extends Traits<Fields[Key]>['disabled'] ? never : Key]: ValueOf<Fields[Key]>;
  } & {
    -readonly [Key in keyof Fields as boolean extends Traits<Fields[Key]>['disabled'] ? Key : never]?: ValueOf<
      Fields[Key]
    >;
  }
>;
