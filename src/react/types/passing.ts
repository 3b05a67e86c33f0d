import type { StateOf } from '../../core/types/chain.js';
import type { Flat, KeysOf, NamedKeys, Prop } from '../../core/types/helpers.js';
import type { PassingName } from '../../core/types/names.js';
import type { Built, OutputOf, ResolverSource } from '../../core/types/sides.js';
import type { Gone, NamesWhere } from '../../core/types/state.js';

// The resolved props where the resolver types them, as it does without `allowRestProps`.

type OwnNames<Side> = Side extends unknown ? NamedKeys<Side> : never;

/** The props of `P` that pass with no declaration, less those that the resolver declares or removes. */
export type Passing<
  R extends ResolverSource,
  P,
  Taken = OwnNames<OutputOf<R>> | NamesWhere<StateOf<Built<R>>, Gone>,
> = P extends unknown ? { [Key in keyof P as Key extends Taken ? never : Extract<Key, PassingName>]: P[Key] } : never;

/** The members of a union of objects as one object. */
export type Merged<T> = Flat<
  { [Key in keyof T]: T[Key] } extends infer Members
    ? Pick<Members, keyof Members> & { [Key in Exclude<KeysOf<T>, keyof Members>]?: Prop<T, Key> }
    : never
>;

/** A resolver's output, with the `children`, `ref`, `data-*` and `aria-*` of `P`. */
export type OutputWithPassing<R extends ResolverSource, P> = [KeysOf<Passing<R, P>>] extends [never]
  ? OutputOf<R>
  : Flat<OutputOf<R> & Merged<Passing<R, P>>>;
