import type { OptionsResolver } from '../../../core/index.js';
import type { FieldOf, OptionsArgument, OptionsOf, Sources } from './inference.js';

/** The families of types that infer their values alike. */
export type Kind = 'text' | 'integer' | 'choice' | 'enum' | 'repeated';

/** A type with its options, ready for `defineFields`. */
export interface Field<
  out Traits extends { kind: Kind; value: unknown; empty: unknown; disabled: unknown; options: unknown } = {
    // Spelt out, as a user's declarations cannot name `Kind`.
    kind: 'text' | 'integer' | 'choice' | 'enum' | 'repeated';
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

/** A kind of form field. Call it with options to get a field, or extend it to get a type of your own. */
export interface FieldType<K extends Kind, R extends OptionsResolver> {
  <
    const Source extends Sources[K] = never,
    Multiple extends boolean = never,
    Expanded extends boolean = never,
    Required extends boolean = never,
    Disabled extends boolean = never,
    const Empty = never,
    Result = never,
  >(
    ...options: OptionsArgument<
      R,
      OptionsOf<
        K,
        R,
        {
          source: Source;
          multiple: Multiple;
          expanded: Expanded;
          required: Required;
          disabled: Disabled;
          empty: Empty;
          result: Result;
        }
      >
    >
  ): FieldOf<
    K,
    R,
    {
      source: Source;
      multiple: Multiple;
      expanded: Expanded;
      required: Required;
      disabled: Disabled;
      empty: Empty;
      result: Result;
    }
  >;

  /** Declares the type's options. It is locked, and named after the type's component. */
  readonly resolver: R;

  /**
   * Makes a type that parses and renders as this one does, with other defaults or more options.
   * `configure` gets a copy of this type's resolver, at first use.
   *
   * @example
   * const emailType = textType.extend('EmailField', (resolver) => resolver.setDefault('type', 'email'));
   */
  extend<Child extends OptionsResolver = R>(
    name: string,
    configure?: (resolver: R) => Child | void,
  ): FieldType<K, Child>;
}
