import type { InputOf, Interfaces, ResolverSource } from '../../core/types/sides.js';
import type { CallerProps } from './callerProps.js';
import type { OutputWithPassing } from './passing.js';
import type { HasRestProps } from './restProps.js';

/** The props that a resolver can be given. With `allowRestProps` they are not compared: an app's variant is wider. */
export type PropsFor<R extends ResolverSource> =
  HasRestProps<R> extends true ? unknown : InputOf<R> | Interfaces<InputOf<R>>;

/** It distributes, so that a generic resolver gives what its constraint does. */
type ResolvedBy<R extends ResolverSource, P> = R extends unknown
  ? HasRestProps<R> extends true
    ? CallerProps<R, P>
    : OutputWithPassing<R, P>
  : never;

/**
 * What `useResolvedProps` and `resolveProps` return for props of type `P`. With `allowRestProps`, that is `P` with its
 * defaults present. Otherwise it is the resolver's output, with the `children`, `ref`, `data-*` and `aria-*` of `P`.
 *
 * @example
 * const badgeOptions = new OptionsResolver('Badge').setDefault('tone', 'calm').allowRestProps();
 * type BadgeState = ResolvedProps<typeof badgeOptions, { tone?: 'calm' | 'loud'; id?: string }>;
 * const toneOf = (state: BadgeState): 'calm' | 'loud' => state.tone;
 */
// The condition keeps this name, which a `.d.ts` file can write, for as long as either argument is generic.
export type ResolvedProps<R extends ResolverSource, P> = [R, P] extends [unknown, unknown] ? ResolvedBy<R, P> : never;
