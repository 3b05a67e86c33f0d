/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unused-vars */
import type { OptionsResolver } from '../OptionsResolver.js';

/** Any resolver or configure function. */
export type ResolverSource = OptionsResolver | ((resolver: OptionsResolver) => unknown);
/** What a resolver takes. */
export type InputOf<R extends ResolverSource> = Record<string, any>;
/** What a resolver gives. */
export type OutputOf<R extends ResolverSource> = Record<string, any>;
/** A default that is worked out from other options. */
export interface Computed<Value = unknown, Options = never, Previous = never> {
  readonly '~computed': (options: Options, previous: () => Previous) => Value;
}
