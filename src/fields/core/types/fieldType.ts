import type { OptionsResolver } from '../../../core/index.js';
import type { Kind } from './field.js';
import type { FieldOf, OptionsArgument, OptionsOf, Sources } from './inference.js';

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
      K,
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
   * const phoneType = textType.extend('PhoneField', (resolver) => resolver.setDefault('type', 'tel'));
   */
  extend<Child extends OptionsResolver = R>(
    name: string,
    configure?: (resolver: R) => Child | void,
  ): FieldType<K, Child>;
}
