import type { PropsOf, StateOf } from '../../core/types/chain.js';
import type { OptionOutput } from '../../core/types/option.js';
import type { Vanishing } from '../../core/types/output.js';
import type { LiteralNames } from '../../core/types/shape.js';
import type { Built } from '../../core/types/sides.js';
import type { Find, Gone, NamesWhere } from '../../core/types/state.js';
import type { OmitEach } from './restProps.js';
import type { Forbidden, Holding, RequiredIn, VisibleNames, VisibleValue, WhileGeneric } from './visible.js';

/*
 * The resolved props where the caller types them, as with `allowRestProps`. Props types hold hundreds of native
 * attributes, so all work here is per option: the caller's type is intersected, and mapped only if a prop must go.
 */

type Where<State, Pattern> = NamesWhere<State, Pattern> & string;

type OptionNames<State> = Exclude<LiteralNames<State> & string, Where<State, Gone>>;

type Reshaped<State> = Where<State, { output: unknown } | { group: unknown }>;

/** The options that are present whatever the caller gives. */
type Supplied<State> = Where<State, { default: true } | { group: unknown }>;

/** The options whose default is `null`, which the caller's type has no room for. */
type GainingNull<State, Member, Had, Names extends string = Extract<Where<State, { nullable: true }>, Had>> = Exclude<
  Names,
  Holding<Member, Names, null>
>;

/** Those of the names that the caller must give a value. */
type Assured<Member, Names extends string> = Exclude<RequiredIn<Member, Names>, Holding<Member, Names, undefined>>;

/** The options that get a new type. Once `Omit` maps a generic type, the types of all its props are vague. */
type Retyped<State, Member, Had extends string, Replaced, Changed = Replaced | GainingNull<State, Member, Had>> = [
  Changed | Where<State, Gone>,
] extends [never]
  ? never
  : Extract<Had, Changed> | WhileGeneric<Member, Had>;

/** The options that have the resolver's type. A default also reaches a member of a union that forbids its prop. */
type ResolverTyped<State, Member, Had> =
  | Reshaped<State>
  | Forbidden<Member, Extract<Where<State, { default: true; nullable?: false } | { required: true }>, Had>>;

/** Anything but `undefined`. */
type Given = NonNullable<unknown> | null;

/** An option's type. If `Member` keeps its own, this is intersected with that. */
type Value<Props, State, Member, Name extends string, Kept, Restated> = Name extends Kept
  ? Name extends Restated
    ? (VisibleValue<Member, Name> & Given) | (Name extends Where<State, { nullable: true }> ? null : never)
    : NonNullable<unknown> | null
  : OptionOutput<Props, Find<State, Name>, Name>;

/** A member that forbids a prop still does, so that the union narrows. */
type OptionalValue<Props, State, Member, Name extends string, Kept> = [VisibleValue<Member, Name>] extends [undefined]
  ? undefined
  : Value<Props, State, Member, Name, Kept, Name>;

/**
 * One member of the caller's type. Of the options that it `Had`, those `Kept` go by its type, and those `Restated` are
 * taken out and put back. `Filled` are made present, and `Optional` are the others that are added.
 */
type ResolvedMember<
  Props,
  State,
  Member,
  Lacking extends string,
  Had extends string = VisibleNames<Member, OptionNames<State>>,
  Replaced = ResolverTyped<State, Member, Had>,
  Kept = Exclude<Had, Replaced>,
  Restated extends string = Retyped<State, Member, Had, Replaced>,
  Required extends string = Where<State, { required: true }>,
  Sure = Assured<Member, Required | Restated>,
  Filled extends string = Exclude<
    Supplied<State> | Exclude<Required, Sure> | Extract<Restated, Sure>,
    Vanishing<State>
  >,
  Optional extends string = Exclude<Lacking | Restated, Filled>,
> = [State] extends [unknown]
  ? OmitEach<Member, Restated | Where<State, Gone>> &
      ([Filled] extends [never] ? unknown : { [Name in Filled]: Value<Props, State, Member, Name, Kept, Restated> }) &
      ([Optional] extends [never] ? unknown : { [Name in Optional]?: OptionalValue<Props, State, Member, Name, Kept> })
  : never;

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
