import type { Defined, KeysOf } from './helpers.js';
import type { Input } from './input.js';
import type { Checked, NameInput, OptionOutput } from './option.js';
import type { Output } from './output.js';
import type { AliasNames, Drop, Find, Removed } from './state.js';

type Frozen<T> = T extends unknown ? { readonly [Key in keyof T]: T[Key] } : never;

/** Lets a key of one member of a union be read from any. */
type Padded<T, Keys extends PropertyKey> = T extends unknown
  ? T & { [Key in Exclude<Keys, keyof T>]?: undefined }
  : never;

/** Without `Props`, a name may be declared later in the chain, so any can be read. */
type Readable<Props, Side> = unknown extends Props
  ? Frozen<Side & Record<string, unknown>>
  : [KeysOf<Props>] extends [keyof Props]
    ? Frozen<Side>
    : Frozen<Padded<Side, KeysOf<Side>>>;

/** A callback's `options`, and a group's `parent`. */
export type View<Props, State> = Readable<Props, Output<Props, State>>;

/** A rule's `given`. With `IsLayer`, its `props`, which may leave anything to the other layers. */
export type Given<Props, State, IsLayer = false> = Readable<
  Props,
  [AliasNames<State>] extends [never]
    ? Input<Props, State, IsLayer>
    : Input<Props, Drop<State, { aliasOf: string }> | Removed<AliasNames<State>>, IsLayer>
>;

/** A value that was given for an option. */
export type GivenValue<Props, State, Name> = Defined<NameInput<Props, State, Name>>;

/** What the first normalizer gets. */
export type CheckedValue<Props, State, Name> = Defined<Checked<Props, Find<State, Name>, Name>>;

/** What a normalizer that is added last gets. */
export type NormalizedValue<Props, State, Name> = Defined<OptionOutput<Props, Find<State, Name>, Name>>;

/*
 * Each parameter below waits for the name. The compiler then works it out once for a call, in place of once for each
 * record, and a literal that the callback returns is held against the option's own type.
 */

export type Normalizer<Props, State, Name, Result> = [Name] extends [never]
  ? never
  : (options: View<Props, State>, value: CheckedValue<Props, State, Name>) => Result;

export type NextNormalizer<Props, State, Name, Result> = [Name] extends [never]
  ? never
  : (options: View<Props, State>, value: NormalizedValue<Props, State, Name>) => Result;

export type DeprecationMessage<Props, State, Name> = [Name] extends [never]
  ? never
  : string | ((options: View<Props, State>, value: GivenValue<Props, State, Name>) => string);

export type Merger<Props, State, Name> = [Name] extends [never]
  ? never
  : (lower: GivenValue<Props, State, Name>, higher: GivenValue<Props, State, Name>) => NameInput<Props, State, Name>;

export type AliasMap<Props, State, Name, From> = [Name] extends [never]
  ? never
  : (value: From) => NameInput<Props, State, Name> | undefined;

/** What an input takes at a path of keys. */
export type MemberAt<Value, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? Value extends unknown
    ? Key extends keyof Value
      ? MemberAt<Defined<Value[Key]>, Rest>
      : never
    : never
  : Value;

/** What an old name takes that stands for a group's member. */
export type AliasedMember<Props, State, OldName, Name, Keys> =
  OldName extends KeysOf<Props> ? GivenValue<Props, State, OldName> : MemberAt<GivenValue<Props, State, Name>, Keys>;
