import type { ComponentPropsWithRef, ReactNode, Ref, SelectHTMLAttributes } from 'react';
import type { InputOf, OptionsResolver } from '../core/index.js';
import type { Kind } from './core/types/field.js';
import type { OptionsOf, Setting, Sources } from './core/types/inference.js';

/** Where `expanded` is not known, as in `ComponentProps` and in a story's args. */
type EitherList = SelectHTMLAttributes<HTMLSelectElement | HTMLFieldSetElement> & {
  ref?: Ref<HTMLSelectElement | HTMLFieldSetElement> | undefined;
};

type Control<K extends Kind, Expanded> = K extends 'choice' | 'enum'
  ? boolean extends Expanded
    ? EitherList
    : ComponentPropsWithRef<Expanded extends true ? 'fieldset' : 'select'>
  : ComponentPropsWithRef<'input'>;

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
      NoInfer<Omit<Control<K, Setting<Expanded, R, 'expanded', false>>, keyof InputOf<R> | 'children'>>,
  ): ReactNode;
  /** The name in React's tools and messages. */
  displayName?: string | undefined;
  /** The type's resolver, extended to let native props pass. */
  readonly resolver: R;
}
