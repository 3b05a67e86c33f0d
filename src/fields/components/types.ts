import type { ComponentPropsWithRef, ReactNode, Ref, RefCallback, RefObject, SelectHTMLAttributes } from 'react';
import type { InputOf, OptionsResolver } from '../../core/index.js';
import type { Kind } from '../core/types/field.js';
import type { FieldType } from '../core/types/fieldType.js';
import type { OptionsOf, Setting, Sources } from '../core/types/inference.js';
import type { FieldParts } from '../core/types/resolvedField.js';

/** Where `expanded` is not known, as in `ComponentProps` and in a story's args. */
type EitherList = SelectHTMLAttributes<HTMLSelectElement | HTMLFieldSetElement> & {
  ref?: Ref<HTMLSelectElement | HTMLFieldSetElement> | undefined;
};

type Control<K extends Kind, Expanded> = K extends 'choice' | 'enum'
  ? boolean extends Expanded
    ? EitherList
    : ComponentPropsWithRef<Expanded extends true ? 'fieldset' : 'select'>
  : ComponentPropsWithRef<K extends 'textarea' ? 'textarea' : K extends 'group' | 'list' ? 'fieldset' : 'input'>;

type ForParsing = 'fields' | 'field' | 'defaultValue' | 'validate' | 'transform';

/** A group or list only frames its children, whatever fields they are. */
type Framing<K extends Kind, Options> = K extends 'group' | 'list'
  ? Omit<Options, ForParsing> & { [Name in ForParsing & keyof Options]?: unknown } & { children?: ReactNode }
  : Options;

/** What a view's control has beside the attributes of its type. Undeclared props are there too, untyped. */
type Tied = {
  id: string;
  /** It names `<id>-help` and `<id>-error`, where the field has those. */
  'aria-describedby'?: string;
  /** The component's `ref`, typed to fit whichever element the view renders. */
  ref?: RefCallback<HTMLElement> | RefObject<null>;
};

/** The props of a view for a kind of field. It has its choices, as a loader has been waited for. */
export type ViewPropsOf<K> =
  FieldParts<K, Tied> extends infer Parts
    ? { [Name in keyof Parts]: Name extends 'choices' ? NonNullable<Parts[Name]> : Parts[Name] }
    : never;

/**
 * The props that `createField` gives a view of your own, by the type that it is for.
 *
 * @example
 * const Input = ({ control, label }: FieldViewProps<typeof textType>) => <label>{label} <input {...control} /></label>;
 */
export type FieldViewProps<Type extends { readonly resolver: OptionsResolver }> =
  Type extends FieldType<infer K, Type['resolver']> ? ViewPropsOf<K> : never;

/** A field's component. It takes the options of its type, and passes any other prop to its control. */
export interface FieldComponent<K extends Kind, R extends OptionsResolver> {
  <const Source extends Sources[K] = never, Multiple extends boolean = never, Expanded extends boolean = never>(
    props: {
      /** The name that the field is submitted under. */
      name: string;
    } & Framing<
      K,
      OptionsOf<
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
      >
    > &
      NoInfer<Omit<Control<K, Setting<Expanded, R, 'expanded', false>>, keyof InputOf<R> | 'children'>>,
  ): ReactNode;
  /** The name in React's tools and messages. */
  displayName?: string | undefined;
  /** The type's resolver, extended to let native props pass. */
  readonly resolver: R;
}
