import type { Attributes, ComponentPropsWithRef, ElementType, ForwardRefExoticComponent, JSX } from 'react';
import type { Defined, Empty, Flat, RequiredKeys, Without } from '../../core/types/helpers.js';
import type { Built, InputOf, OwnOf, ResolverSource } from '../../core/types/sides.js';
import type { CallerProps } from './callerProps.js';
import type { Merged, OutputWithPassing, Passing } from './passing.js';
import type { DeclaredNames, HasRestProps, OmitEach, UntypedNames } from './restProps.js';

/** A function or class component, or a result of `memo`, `forwardRef` or `lazy`. */
export type AnyComponent = Exclude<ElementType, string>;

/** What JSX would ask for: `ref` included, and a class's `defaultProps` optional. */
export type PropsOf<C> = C extends AnyComponent ? JSX.LibraryManagedAttributes<C, ComponentPropsWithRef<C>> : never;

/** React 18's types give `ref` one type on an element and another on a component, and the wrapper only forwards it. */
type Needs<C> = Without<PropsOf<C>, 'ref'>;

/** The props that a component needs and that are absent from `Given`, or of another type there. */
type Unmet<Given, Needed> = Flat<{
  [
    Key in keyof Needed as Key extends keyof Given
      ? Pick<Given, Key> extends Pick<Needed, Key>
        ? never
        : Key
      : Extract<Key, RequiredKeys<Needed>>
  ]: Needed[Key];
}>;

/** Without the index signature that `OutputOf` brings, which would let a misspelt name in. */
type Named<P> = P extends unknown
  ? string extends keyof P
    ? { [Key in keyof P as string extends Key ? never : Key]: P[Key] }
    : P
  : never;

/** The view's types for some options. The resolver says which of them are needed. */
type AsViewTypes<P, Names extends keyof P, Needed, NotGiven> = [Names] extends [never]
  ? unknown
  : { [Name in Extract<Names, Needed>]: P[Name] } & { [Name in Exclude<Names, Needed>]?: P[Name] | NotGiven };

/** The props that the view types: the undeclared ones, and the options that the resolver has no type for. */
type ViewTyped<R extends ResolverSource, P, NotGiven = undefined> = P extends unknown
  ? OmitEach<P, DeclaredNames<R>> & AsViewTypes<P, UntypedNames<R> & keyof P, RequiredKeys<OwnOf<R>>, NotGiven>
  : never;

/** With no `Passed` prop at all, the wrapper would take the resolver's input, and so any name. */
type NeverEmpty<P> = [keyof P] extends [never] ? Attributes & P : P;

/** Resolving drops a prop that is `undefined`, which matters under `exactOptionalPropertyTypes`. */
type AllDefined<P> = { [Key in keyof P]: Defined<P[Key]> };

/** What the view gets. */
type Given<C, R extends ResolverSource> =
  HasRestProps<R> extends true
    ? CallerProps<R, AllDefined<OwnOf<R>> & ViewTyped<R, Named<PropsOf<C>>, never>>
    : OutputWithPassing<R, PropsOf<C>>;

/**
 * `unknown` if the resolver gives all that the component needs, else a message for the compiler to show. The first
 * test lets the component by while an inline configure function is still unread.
 */
export type Accepting<C, R extends ResolverSource> = ResolverSource extends R
  ? unknown
  : [Given<C, R>] extends [Needs<C> & object]
    ? unknown
    : { 'The resolver does not give what the component needs': Unmet<Given<C, R>, Needs<C>> };

type ReactStatic =
  | `$$${string}`
  | 'render'
  | 'displayName'
  | 'defaultProps'
  | 'propTypes'
  | 'styledComponentId'
  | 'prototype'
  | 'contextType'
  | 'contextTypes'
  | 'childContextTypes'
  | `getDerivedStateFrom${string}`
  | 'resolver';

type Statics<C> = Without<C, ReactStatic | (C extends { $$typeof: symbol } ? 'type' | 'compare' | '_result' : never)>;

/**
 * What `withOptions` returns: a component that takes the resolver's input, and the `Passed` props that need no
 * declaration.
 *
 * @example
 * const badgeOptions = new OptionsResolver('Badge').setDefault('tone', 'calm');
 * const Badge: ComponentWithOptions<typeof badgeOptions> = withOptions(BadgeView, badgeOptions);
 */
export interface ComponentWithOptions<
  Resolver extends ResolverSource,
  Passed = Empty,
> extends ForwardRefExoticComponent<
  [keyof Passed] extends [never]
    ? InputOf<Resolver>
    : HasRestProps<Resolver> extends true
      ? OwnOf<Resolver> & Passed
      : Flat<InputOf<Resolver> & Passed>
> {
  /** The resolver, locked. A configure function runs when this is first read. */
  readonly resolver: Built<Resolver>;
}

type Wrapper<C, R extends ResolverSource> =
  Built<R> extends infer Resolver extends ResolverSource
    ? ComponentWithOptions<
        Resolver,
        HasRestProps<R> extends true ? NeverEmpty<ViewTyped<R, Named<PropsOf<C>>>> : Merged<Passing<R, PropsOf<C>>>
      >
    : never;

export type WithOptions<C, R extends ResolverSource> = [keyof Statics<C>] extends [never]
  ? Wrapper<C, R>
  : Wrapper<C, R> & Statics<C>;
