import type { InputOf, Interfaces, ResolverSource } from '../../core/types/sides.js';
import type { CallerProps, DeclaredNames, HasRestProps, OmitEach } from './callerProps.js';
import type { OutputWithPassing } from './passing.js';

/** The props that a resolver can be given. With `allowRestProps` they are not compared: an app's variant is wider. */
export type PropsFor<R extends ResolverSource> =
  HasRestProps<R> extends true ? unknown : InputOf<R> | Interfaces<InputOf<R>>;

/**
 * What `useResolvedProps` and `resolveProps` return for props of type `P`. With `allowRestProps`, that is `P` with its
 * defaults present. Otherwise it is the resolver's output, with the `children`, `ref`, `data-*` and `aria-*` of `P`.
 *
 * @example
 * const badgeOptions = new OptionsResolver('Badge').setDefault('tone', 'calm').allowRestProps();
 * type BadgeState = ResolvedProps<typeof badgeOptions, { tone?: 'calm' | 'loud'; id?: string }>;
 * const toneOf = (state: BadgeState): 'calm' | 'loud' => state.tone;
 */
export type ResolvedProps<R extends ResolverSource, P> =
  HasRestProps<R> extends true ? CallerProps<R, P> : OutputWithPassing<R, P>;

/** What `restOf` returns. */
export type RestOf<R, P> = OmitEach<P, DeclaredNames<R>>;
