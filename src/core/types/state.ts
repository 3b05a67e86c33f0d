import type { KeysOf, Prop } from './helpers.js';

/*
 * A resolver's `State` is a union of one small record per option. A call swaps one member, so nothing nests however
 * long the chain is. `unknown` means that nothing is known. Users' .d.ts files spell the records out, so these fields
 * are frozen, and hold no alias of ours:
 *
 *   name       the option's name
 *   required   true
 *   default    whether it has a default that cannot be `undefined`
 *   nullable   whether its default may be `null`
 *   inferred   the type that its default suggests
 *   stated     the type given to `setDefined` or `setRequired`
 *   types      the allowed type names and classes, unparsed
 *   values     the type of the allowed values, guards and schemas
 *   predicate  whether a check that narrows nothing is among them
 *   output     what the last normalizer returns
 *   group      a tuple of the callbacks and resolvers given to `setOptions`, unread
 *   aliasOf    on an old name: the new one
 *   input      on an old name: the parameter of its `map`, else `never`
 *   removed    true
 *
 * Two records describe the resolver itself: `{ extra: T }` and `{ prototype: Kind }`. After `allowRestProps`, the first
 * also has `rest: true`.
 */

/** A field of a record, which may be `never`. */
export type Field<Option, Key extends string, Otherwise = never> = [Option] extends [never]
  ? Otherwise
  : Key extends keyof Option
    ? Option[Key]
    : Otherwise;

/** Whether the chain has told nothing about options, as when they are declared in statements. */
export type IsUntold<State> = unknown extends State ? true : [State] extends [{ prototype: unknown }] ? true : false;

/** The names of the records that fit a pattern. */
export type NamesWhere<State, Pattern> = State extends Pattern ? State['name' & keyof State] : never;

export type RemovedNames<State> = NamesWhere<State, { removed: true }>;

export type AliasNames<State, Target = string> = NamesWhere<State, { aliasOf: Target }>;

/** The names that a call may declare. */
export type NewName<Props> = unknown extends Props ? string : KeysOf<Props> & string;

/** The names of the declared options. Those of `Props` count, as statements may have declared them. */
export type OptionName<Props, State> = unknown extends Props
  ? IsUntold<State> extends true
    ? string
    : ChainOptionName<State>
  : Less<KeysOf<Props> & string, NamesWhere<State, Gone>> | ChainOptionName<State>;

/** `Exclude`, which skips its pass over hundreds of native props where it has nothing to do. */
type Less<Names, Taken> = [Taken] extends [never] ? Names : Exclude<Names, Taken>;

type ChainOptionName<State> = State extends Gone ? never : State extends { name: string } ? State['name'] : never;

/** Matches the records of names that are never in a result. */
export type Gone = { removed: true } | { aliasOf: string };

/** The record of a declared name, or `never`. */
export type Find<State, Name> = string extends Name
  ? never
  : State extends { name: Name }
    ? State extends { removed: true }
      ? never
      : State
    : never;

/** All records but those that fit a pattern. */
export type Drop<State, Pattern> = unknown extends State ? never : State extends Pattern ? never : State;

/** A record with some fields replaced. The `name` comes first, for those who read a hover. */
export type Patch<Option, Name, Change> = [Option] extends [never]
  ? Patch<{ name: Name }, Name, Change>
  : {
      [Key in keyof ({ name: unknown } & Record<keyof Option | keyof Change, unknown>)]: Key extends keyof Change
        ? Change[Key]
        : Option[Key & keyof Option];
    };

type Patched<State, Name, Change> = Name extends unknown ? Patch<Find<State, Name>, Name, Change> : never;

/** Swaps in the records of some names. Names that are not literals make every name a declared one. */
export type Swap<State, Name, Records> = string extends Name
  ? Drop<State, never> | { name: string }
  : [Name] extends [never]
    ? State
    : Drop<State, { name: Name }> | Records;

/** Declares options, or changes them. */
export type Put<State, Name, Change> = [Name] extends [never] ? State : Swap<State, Name, Patched<State, Name, Change>>;

/** Changes a declared option. If the chain knows of none, statements have declared it, and others beside it. */
export type Update<Props, State, Name, Change> = [unknown, IsUntold<State>] extends [Props, true]
  ? State
  : Put<State, Name, Change>;

/** Records a check, unless `Props` types the option. */
export type Constrain<Props, State, Name, Change> = [Name] extends [KeysOf<Props>]
  ? State
  : Update<Props, State, Name, Change>;

/** Declares options, with the types that the call states. */
export type Declare<State, Name, Types, Change> = [keyof Types] extends [never]
  ? Put<State, Name, Change>
  : Swap<State, Name, Stating<State, Name, Types, Change>>;

type Stating<State, Name, Types, Change> = Name extends keyof Types
  ? Patched<State, Name, Change & { stated: Required<Types>[Name] }>
  : Patched<State, Name, Change>;

export type Removed<Name> = Name extends string ? (string extends Name ? never : { name: Name; removed: true }) : never;

/** A removed name keeps a record, so that neither `Props` nor the extras bring it back. */
export type Remove<Props, State, Name> = string extends Name
  ? State
  : [unknown, IsUntold<State>] extends [Props, true]
    ? State
    : Drop<State, { name: Name } | { aliasOf: Name }> | Removed<Name | AliasNames<State, Name>>;

export type Clear<Props, State> = [State] extends [unknown]
  ? Removed<KeysOf<Props> | Prop<State, 'name'>> | Extract<State, { prototype: unknown }> | { extra: unknown }
  : never;

/** Swaps in a record about the resolver itself. */
export type Replace<State, Next> = [Next] extends [unknown] ? Drop<State, Record<keyof Next, unknown>> | Next : never;

/** Swaps in the record that `allowRestProps` leaves. */
export type WithRestProps<State> = [State] extends [unknown]
  ? Drop<State, { extra: unknown }> | { extra: Record<string, unknown>; rest: true }
  : never;

/** Extras of type `unknown` add nothing. Dropping their record could leave none, which means that nothing is known. */
export type WithoutExtras<State> = State extends { extra: unknown } ? { extra: unknown } : State;
