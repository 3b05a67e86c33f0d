import type { KeysOf, NamedKeys, Prop, Without } from './helpers.js';
import type { Field } from './state.js';

export type LiteralNames<State> = State extends { name: infer Name } ? (string extends Name ? never : Name) : never;

/** The keys that come from a type and not from the chain: those of `Props`, and the extras. */
export type Written<Props, State, Extras = Prop<State, 'extra'>> = [Extras] extends [never]
  ? Props
  : unknown extends Extras
    ? Props
    : Props & Without<Extras, NamedKeys<Props> | LiteralNames<State>>;

/** The name of a record, unless a member of `Props` has it among its `Named` keys, or only other members have. */
type AddedName<Option, Named, Foreign> = Option extends { name: infer Name extends string }
  ? Name extends Named
    ? never
    : Field<Option, 'aliasOf', Name> extends Foreign
      ? never
      : Name
  : never;

/** The keys that only the chain knows. Both sides map over these and the written ones, which keeps their JSDoc. */
export type Added<Member, Props, State> = Record<
  unknown extends Props
    ? Prop<State, 'name'> & string
    : AddedName<State, NamedKeys<Member>, Exclude<KeysOf<Props>, keyof Member>>,
  unknown
>;

/** The options that a default fills in. In a union of props, a default serves only the members that it fits. */
export type DefaultedNames<Member, State> = State extends { name: infer Name; default: true }
  ? Name extends keyof Member
    ? [Field<State, 'inferred', unknown> & Member[Name]] extends [never]
      ? never
      : Name
    : Name
  : never;
