import type { ComponentPropsWithRef, ElementType, ForwardRefExoticComponent, JSX, ReactNode } from 'react';
import type { Issue } from '../core/issue.js';
import type { StateOf } from '../core/types/chain.js';
import type { Empty, Flat, KeysOf, NamedKeys, Prop, RequiredKeys, Without } from '../core/types/helpers.js';
import type { PassingName } from '../core/types/names.js';
import type { Built, InputOf, InputOfBuilt, Interfaces, OutputOf, ResolverSource } from '../core/types/sides.js';
import type { Gone, NamesWhere } from '../core/types/state.js';

// What is not exported from an entry is no interface: a user's declarations can spell out an alias, but must name those.

/** The props that a resolver can be given. */
export type PropsFor<R extends ResolverSource> = InputOf<R> | Interfaces<InputOf<R>>;

/** One layer of defaults: any part of the input, and of its groups. */
type Layer<R> = InputOfBuilt<Built<R>, true> | Interfaces<InputOfBuilt<Built<R>, true>>;

type OwnNames<Side> = Side extends unknown ? NamedKeys<Side> : never;

/** The props of `P` that pass with no declaration, less those that the resolver declares or removes. */
type Passing<
  R extends ResolverSource,
  P,
  Taken = OwnNames<OutputOf<R>> | NamesWhere<StateOf<Built<R>>, Gone>,
> = P extends unknown ? { [Key in keyof P as Key extends Taken ? never : Extract<Key, PassingName>]: P[Key] } : never;

/** The members of a union of objects as one object. */
type Merged<T> = Flat<
  { [Key in keyof T]: T[Key] } extends infer Members
    ? Pick<Members, keyof Members> & { [Key in Exclude<KeysOf<T>, keyof Members>]?: Prop<T, Key> }
    : never
>;

/** A resolver's output, with the `children`, `ref`, `data-*` and `aria-*` of `P`. */
export type ResolvedProps<R extends ResolverSource, P> = [KeysOf<Passing<R, P>>] extends [never]
  ? OutputOf<R>
  : Flat<OutputOf<R> & Merged<Passing<R, P>>>;

/** How one component uses its resolver. */
export type Settings<R extends ResolverSource> = {
  /** Replaces the resolver's name, in messages and for a provider's `defaults`. */
  name?: string | undefined;
  /** A layer of defaults below the props, and above those of providers. */
  defaults?: NoInfer<Layer<R>> | undefined;
};

/** Whether props are checked, and what becomes of the issues. */
export type Reporting = {
  /**
   * `'log'` (the default) prints each fault once. `'throw'` throws errors at every render, and logs warnings.
   * A function gets each issue during render, so it may be called twice and must not set state.
   */
  onIssue?: 'log' | 'throw' | ((issue: Issue) => void) | undefined;
  /** Forces the checks on or off. By default they run outside production. The resolved props are the same either way. */
  check?: boolean | undefined;
};

/** A function or class component, or a result of `memo`, `forwardRef` or `lazy`. */
export type AnyComponent = Exclude<ElementType, string>;

/** What JSX would ask for: `ref` included, and a class's `defaultProps` optional. */
type PropsOf<C> = C extends AnyComponent ? JSX.LibraryManagedAttributes<C, ComponentPropsWithRef<C>> : never;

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

/**
 * `unknown` if the resolver gives all that the component needs, else a message for the compiler to show. The first
 * test lets the component by while an inline configure function is still unread.
 */
export type Accepting<C, R extends ResolverSource> = ResolverSource extends R
  ? unknown
  : [ResolvedProps<R, PropsOf<C>>] extends [Needs<C> & object]
    ? unknown
    : { 'The resolver does not give what the component needs': Unmet<ResolvedProps<R, PropsOf<C>>, Needs<C>> };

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
  [keyof Passed] extends [never] ? InputOf<Resolver> : Flat<InputOf<Resolver> & Passed>
> {
  /** The resolver, locked. A configure function runs when this is first read. */
  readonly resolver: Built<Resolver>;
}

type Wrapper<C, R extends ResolverSource> =
  Built<R> extends infer Resolver extends ResolverSource
    ? ComponentWithOptions<Resolver, Merged<Passing<R, PropsOf<C>>>>
    : never;

export type WithOptions<C, R extends ResolverSource> = [keyof Statics<C>] extends [never]
  ? Wrapper<C, R>
  : Wrapper<C, R> & Statics<C>;

/**
 * The resolvers that a provider's `defaults` may name. While it is empty, they take any name.
 *
 * @example
 * declare module 'react-options-resolver' {
 *   interface OptionsRegistry {
 *     Button: typeof buttonOptions;
 *   }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users add the members
export interface OptionsRegistry {}

/** The second member lets in an interface, which fits no index signature. Unlike `object`, it leaves a literal checked. */
type AnyDefaults = Readonly<Record<string, object | null | undefined>> | (object & { valueOf(): unknown });

/** The props of `OptionsProvider`. */
export type OptionsProviderProps = Reporting & {
  /** Defaults by resolver name. `null` drops what outer providers give that name. */
  defaults?:
    | ([keyof OptionsRegistry] extends [never]
        ? AnyDefaults
        : { readonly [Name in keyof OptionsRegistry]?: Layer<OptionsRegistry[Name]> | null | undefined })
    | undefined;
  children?: ReactNode;
};
