import type { ComponentPropsWithRef, ReactNode } from 'react';
import type { InputOf, OptionsResolver } from '../core/index.js';
import type { Kind } from './core/types/field.js';
import type { OptionsOf, Setting, Sources } from './core/types/inference.js';

type Control<K extends Kind, Expanded> = K extends 'choice' | 'enum'
  ? Expanded extends true
    ? ComponentPropsWithRef<'fieldset'>
    : ComponentPropsWithRef<'select'>
  : ComponentPropsWithRef<'input'>;

type Without<Props, Name extends PropertyKey> = Props extends unknown ? Omit<Props, Name> : never;

/** A field's component. It takes the options of its type, and passes any other prop to its control. */
export interface FieldComponent<K extends Kind, R extends OptionsResolver> {
  <const Source extends Sources[K] = never, Multiple extends boolean = never, Expanded extends boolean = never>(
    props: {
      /** The name that the field is submitted under. */
      name: string;
    } & OptionsOf<
      K,
      R,
      {
        source: Source;
        multiple: Multiple;
        expanded: Expanded;
        required: boolean;
        disabled: boolean;
        empty: unknown;
        result: unknown;
      }
    > &
      NoInfer<Without<Control<K, Setting<Expanded, R, 'expanded', false>>, keyof InputOf<R> | 'children'>>,
  ): ReactNode;
  displayName?: string | undefined;
  /** The type's resolver, extended to let native props pass. */
  readonly resolver: R;
}
