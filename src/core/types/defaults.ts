import type { View } from './callbacks.js';
import type { Computed } from './computed.js';
import type { Defined, InferOnly, IsUnion, KeysOf, OnceNamed, Primitive } from './helpers.js';
import type { OptionInput } from './option.js';
import type { Field, Find, NewName, Patch, Swap } from './state.js';
import type { Parse } from './typeNames.js';

type Typing = { stated: unknown } | { types: unknown } | { values: unknown } | { group: unknown };

/** Whether an option has a type of its own, which a default must fit and cannot change. */
type HasType<Props, Option, Name> = [Name] extends [KeysOf<Props>]
  ? true
  : [Extract<Option, Typing>] extends [never]
    ? false
    : true;

type Previous<Props, Option, Name> =
  Field<Option, 'default', false> extends true
    ? Defined<OptionInput<Props, Option, Name>>
    : OptionInput<Props, Option, Name> | undefined;

/** A group's `null` is let in without reading the group, which may hold itself. */
type IsAllowedNull<Option, Value> = [null, Value, null] extends [Value, null, Parse<Field<Option, 'types'>>]
  ? [Field<Option, 'group'>] extends [never]
    ? false
    : true
  : false;

type DefaultFor<Props, State, Name, Value, Option = Find<State, Name>> =
  HasType<Props, Option, Name> extends false
    ? Value | Computed<unknown, View<Props, State>, Previous<Props, Option, Name>, Value>
    : IsAllowedNull<Option, Value> extends true
      ? null | Computed<null, never, never, unknown>
      : | OptionInput<Props, Option, Name>
        | undefined
        | Computed<
            OptionInput<Props, Option, Name> | undefined,
            View<Props, State>,
            Previous<Props, Option, Name>,
            unknown
          >;

/** What `setDefault` takes. One signature, so that `computed` can take its `options` from the call around it. */
export type Default<Props, State, Name, Value> = OnceNamed<
  Name,
  Value | Computed<unknown, never, never, Value>,
  DefaultFor<Props, State, Name, Value>
>;

/** Where the name is known beforehand, `Default` has no branch left to infer the value from. */
export type InferDefault<Value> = InferOnly<Value, Value | { readonly '~computed': { readonly widened: Value } }>;

/** Keeps a literal's type where `Props` is known, as it tells which members of a union the default serves. */
export type DefaultBound<Props> = unknown extends Props ? unknown : Primitive | object | NonNullable<unknown>;

export type Defaults<Props, State, Values> =
  | InferOnly<Values>
  | {
      [Name in keyof Values]: Name extends NewName<Props> | number
        ? DefaultFor<Props, State, Name, Values[Name]>
        : `'${Name & string}' is no key of the props type`;
    };

type Presence<Value> = {
  default: 0 extends 1 & Value ? true : undefined extends Value ? false : true;
  nullable: unknown extends Value ? false : null extends Value ? true : false;
};

/** An object's type matters only where it may not fit a member. */
type Discriminant<Props, Value> = {
  inferred: [Value] extends [Primitive] ? Value : true extends IsUnion<Props> ? Value : unknown;
};

/** `undefined` takes the default away, and leaves the type. */
type Suggestion<Option, Value> = {
  inferred: [Value] extends [undefined] ? Field<Option, 'inferred', unknown> : Defined<Value>;
};

type Defaulted<Props, Option, Name, Value> = [Name] extends [KeysOf<Props>]
  ? Patch<Option, Name, Presence<Value> & Discriminant<Props, Value>>
  : HasType<Props, Option, Name> extends true
    ? Patch<Option, Name, Presence<Value>>
    : Patch<Option, Name, Presence<Value> & Suggestion<Option, Value>>;

type EachDefaulted<Props, State, Name, Value> = Name extends unknown
  ? Defaulted<Props, Find<State, Name>, Name, Value>
  : never;

export type PutDefault<Props, State, Name, Value> = [Name] extends [never]
  ? State
  : Swap<State, Name, EachDefaulted<Props, State, Name, Value>>;

type ValueOf<Default> = Default extends Computed<unknown, never, never, infer Widened> ? Widened : Default;

type AllDefaulted<Props, State, Values, Name> = Name extends keyof Values
  ? Defaulted<Props, Find<State, Name>, Name, ValueOf<Values[Name]>>
  : never;

export type PutDefaults<Props, State, Values, Name = keyof Values & string> = [Name] extends [never]
  ? State
  : Swap<State, Name, AllDefaulted<Props, State, Values, Name>>;
