import type { PropsOf, StateOf } from '../../core/types/chain.js';
import type { Empty, Without } from '../../core/types/helpers.js';
import type { OptionOutput } from '../../core/types/option.js';
import type { Vanishing } from '../../core/types/output.js';
import type { LiteralNames } from '../../core/types/shape.js';
import type { Built } from '../../core/types/sides.js';
import type { Find, Gone, NamesWhere } from '../../core/types/state.js';
import type { VisibleNames, VisibleValue, VisiblyRequired } from './visible.js';

/*
 * The resolved props where the caller types them, as with `allowRestProps`. Props types hold hundreds of native
 * attributes, so all work here is per option: the caller's type is intersected, and mapped only if a prop must go.
 */

/** Whether the resolver is marked by `allowRestProps`. */
export type HasRestProps<R> = [Extract<StateOf<Built<R>>, { rest: true }>] extends [never] ? false : true;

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
export type OmitEach<P, Names extends PropertyKey> = [Names] extends [never]
  ? P
  : P extends unknown
    ? string extends keyof P
      ? Without<P, Names>
      : Omit<P, Names>
    : never;

type Where<State, Pattern> = NamesWhere<State, Pattern> & string;

type OptionNames<State> = Exclude<LiteralNames<State> & string, Where<State, Gone>>;

type Reshaped<State> = Where<State, { output: unknown } | { group: unknown }>;

type NullByDefault<State> = Where<State, { nullable: true }>;

type Present<State> = Exclude<
  Where<State, { required: true } | { default: true } | { group: unknown }>,
  Vanishing<State>
>;

/** An option's type, to be intersected with what `Member` has left of it. */
type Value<Props, State, Member, Name extends string, Had> =
  Name extends Exclude<Had, Reshaped<State>>
    ? Name extends NullByDefault<State>
      ? (VisibleValue<Member, Name> & Empty) | null
      : Empty | null
    : OptionOutput<Props, Find<State, Name>, Name>;

/** A member that forbids a prop still does, so that the union narrows. */
type OptionalValue<Props, State, Member, Name extends string, Had> = [VisibleValue<Member, Name>] extends [undefined]
  ? undefined
  : Value<Props, State, Member, Name, Had>;

type ResolvedMember<
  Props,
  State,
  Member,
  Lacking extends string,
  Had = VisibleNames<Member, OptionNames<State>>,
  Needed = VisiblyRequired<Member, OptionNames<State>>,
  Changed extends string = Reshaped<State> | NullByDefault<State>,
  Filled extends string =
    | Exclude<Present<State>, Exclude<Needed, Changed | Where<State, { default: true }>>>
    | Exclude<Extract<Changed, Needed>, Vanishing<State>>,
  Optional extends string = Exclude<Lacking | Extract<Changed, Had>, Filled>,
> = OmitEach<Member, Changed | Where<State, Gone>> &
  ([Filled] extends [never] ? unknown : { [Name in Filled]: Value<Props, State, Member, Name, Had> }) &
  ([Optional] extends [never] ? unknown : { [Name in Optional]?: OptionalValue<Props, State, Member, Name, Had> });

type EachResolved<Props, State, P, Lacking extends string> = P extends unknown
  ? ResolvedMember<Props, State, P, Lacking>
  : never;

/** `P` once it is resolved. An optional prop that only some members have stays theirs, so that `in` narrows. */
export type CallerProps<R, P, State = StateOf<Built<R>>> = EachResolved<
  PropsOf<Built<R>>,
  State,
  P,
  Exclude<OptionNames<State>, VisibleNames<P, OptionNames<State>>>
>;
