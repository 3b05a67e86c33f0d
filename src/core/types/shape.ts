import type { KeysOf, NamedKeys, Prop, Without } from './helpers.js';
import type { Field } from './state.js';

type LiteralNames<State> = State extends { name: infer Name } ? (string extends Name ? never : Name) : never;

/** The keys that come from a type and not from the chain: those of `Props`, and the extras. */
export type Written<Props, State, Extras = Prop<State, 'extra'>> = [Extras] extends [never]
  ? Props
  : unknown extends Extras
    ? Props
    : Props & Without<Extras, NamedKeys<Props> | LiteralNames<State>>;

/** The name of a record, unless `Member` has that key, or the option belongs to other members of `Props`. */
type AddedName<Option, Member, Props> = Option extends { name: infer Name extends string }
  ? unknown extends Props
    ? Name
    : Name extends NamedKeys<Member>
      ? never
      : Field<Option, 'aliasOf', Name> extends Exclude<KeysOf<Props>, keyof Member>
        ? never
        : Name
  : never;

/** The keys that only the chain knows. Both sides map over these and the written ones, which keeps their JSDoc. */
export type Added<Member, Props, State> = { [Option in State as AddedName<Option, Member, Props>]: unknown };

/** The options that a default fills in. In a union of props, a default serves only the members that it fits. */
export type DefaultedNames<Member, State> = State extends { name: infer Name; default: true }
  ? Name extends keyof Member
    ? [Field<State, 'inferred', unknown> & Member[Name]] extends [never]
      ? never
      : Name
    : Name
  : never;
