import type { PropsOf, StateOf } from '../../core/types/chain.js';
import type { Without } from '../../core/types/helpers.js';
import type { OptionOutput } from '../../core/types/option.js';
import type { LiteralNames } from '../../core/types/shape.js';
import type { Built, ResolverSource } from '../../core/types/sides.js';
import type { Gone } from '../../core/types/state.js';

/** Whether the resolver is marked by `allowRestProps`. */
export type HasRestProps<R> =
  unknown extends StateOf<Built<R>>
    ? false
    : [Extract<StateOf<Built<R>>, { rest: true }>] extends [never]
      ? false
      : true;

/** The options, the aliases and the removed names. */
export type DeclaredNames<R> = LiteralNames<StateOf<Built<R>>> & string;

type Untyped<Props, State> = State extends Gone | { output: unknown }
  ? never
  : State extends { name: infer Name extends string }
    ? unknown extends OptionOutput<Props, State, Name>
      ? LiteralNames<State>
      : never
    : never;

/** The options that are declared with no type. */
export type UntypedNames<R> = Untyped<PropsOf<Built<R>>, StateOf<Built<R>>>;

/** `Omit` for each member of a union. `Omit` itself is cheaper and keeps its name, but an index signature defeats it. */
export type OmitEach<P, Names extends string> = [Names] extends [never]
  ? P
  : P extends unknown
    ? string extends keyof P
      ? Without<P, Names>
      : Omit<P, Names>
    : never;

/**
 * What `restOf` returns for props of type `P`: each member of `P`, less the names that the resolver knows.
 *
 * @example
 * const badgeOptions = new OptionsResolver('Badge').setDefault('tone', 'calm').allowRestProps();
 * type Rest = RestOf<typeof badgeOptions, { tone?: string; id?: string }>; // { id?: string }
 */
// The condition keeps this name, which a `.d.ts` file can write, for as long as either argument is generic.
export type RestOf<R extends ResolverSource, P> = [R, P] extends [unknown, unknown]
  ? OmitEach<P, DeclaredNames<R>>
  : never;
