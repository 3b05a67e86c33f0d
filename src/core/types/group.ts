import type { OptionsResolver } from '../OptionsResolver.js';
import type { AnyResolver, PropsOf, Returned, StateOf } from './chain.js';
import type { AnyFunction, Empty, KeysOf, Primitive, Prop } from './helpers.js';
import type { Input } from './input.js';
import type { Output } from './output.js';
import type { Interfaces } from './sides.js';
import type { Drop, Field, Find, Patch } from './state.js';
import type { Parse } from './typeNames.js';

type Chain<Props = unknown, State = unknown> = [props: Props, state: State];

type Overlay<Earlier, Later> = Later extends { name: infer Name }
  ? Later extends { removed: true }
    ? Later
    : Patch<Find<Earlier, Name>, Name, Later>
  : Later;

type Replaced<Later> = Later extends { name: infer Name }
  ? string extends Name
    ? never
    : { name: Name }
  : Record<keyof Later, unknown>;

type Merge<Earlier, Resolver> = [Resolver] extends [never]
  ? Earlier
  : Resolver extends unknown
    ? [Earlier] extends [never]
      ? Chain<PropsOf<Resolver>, StateOf<Resolver>>
      : Earlier extends Chain<infer Props, infer State>
        ? Chain<
            unknown extends PropsOf<Resolver> ? Props : PropsOf<Resolver>,
            unknown extends StateOf<Resolver>
              ? State
              : Drop<State, Replaced<StateOf<Resolver>>> | Overlay<State, StateOf<Resolver>>
          >
        : never
    : never;

/** What all of a group's callbacks and resolvers add up to, or `never` if none tells anything. */
type Sum<Sources, Earlier = never> = Sources extends [infer Source, ...infer Rest]
  ? Sum<Rest, Merge<Earlier, Source extends AnyResolver ? Source : Returned<Source>>>
  : Earlier;

type ChainOf<Option> = Sum<Field<Option, 'group', []>>;

type Kind<State> = [Prop<State, 'prototype'>] extends [never] ? false : Prop<State, 'prototype'>;

type Wrap<PrototypeKind, List, Entry> = PrototypeKind extends 'list'
  ? List
  : PrototypeKind extends 'record'
    ? Record<string, Entry>
    : PrototypeKind extends true
      ? List | Record<string, Entry>
      : Entry;

type NoObject<Type> = Type extends Primitive | AnyFunction ? Exclude<Type, undefined> : never;

type NoPlainObject<Type, State> = Type extends readonly unknown[]
  ? Kind<State> extends 'list' | true
    ? never
    : Type
  : object extends Type
    ? never
    : Type;

type AdmittedBy<Spec, State> = Spec extends unknown ? NoPlainObject<Parse<Spec>, State> : never;

/** The values that pass as they are. */
type Others<Option, Stated, State> = unknown extends Stated
  ? AdmittedBy<Field<Option, 'types'>, State>
  : NoObject<Stated>;

/** Holds `true` if a known type is an interface, which fits no index signature. */
type IsInterface<Type> = unknown extends Type ? never : Type extends Record<string, unknown> ? never : true;

/** What a group, or an entry, takes. If it lets any name in, that must not shut out the very type that it has. */
type EntryInput<Props, State, Stated, IsLayer> =
  string extends KeysOf<Prop<State, 'extra'>>
    ? true extends IsInterface<Props> | IsInterface<GroupProps<Stated>>
      ? Input<Props, State, IsLayer> | Interfaces<Input<Props, State, IsLayer>>
      : Input<Props, State, IsLayer>
    : Input<Props, State, IsLayer>;

export type GroupInput<Option, Stated, IsLayer> = [ChainOf<Option>] extends [never]
  ? Stated
  : ChainOf<Option> extends infer Group
    ? Group extends Chain<infer Props, infer State>
      ? | Wrap<
            Kind<State>,
            readonly EntryInput<Props, State, Stated, false>[],
            EntryInput<Props, State, Stated, IsLayer>
          >
        | Others<Option, Stated, State>
      : never
    : never;

export type GroupOutput<Option, Stated> = [ChainOf<Option>] extends [never]
  ? Stated
  : ChainOf<Option> extends infer Group
    ? Group extends Chain<infer Props, infer State>
      ? Wrap<Kind<State>, Output<Props, State>[], Output<Props, State>> | Others<Option, Stated, State>
      : never
    : never;

/** Holds `true` if a group cannot resolve from nothing. */
export type IsNeedy<Option> =
  ChainOf<Option> extends infer Group
    ? Group extends Chain<infer Props, infer State>
      ? false extends Kind<State>
        ? Empty extends Input<Props, State>
          ? never
          : true
        : never
      : never
    : never;

type Objects<Type> = Exclude<Type, Primitive | AnyFunction>;

/** The props of a group, or of its entries, within the type that is stated for it. */
type EntryOf<Type> = Type extends readonly (infer Item)[]
  ? unknown extends Item
    ? unknown
    : Objects<Item>
  : [keyof Type] extends [never]
    ? unknown
    : string extends keyof Type
      ? Type[string] extends object
        ? Type[string]
        : Type
      : Type;

export type GroupProps<Stated> = unknown extends Stated ? unknown : EntryOf<Objects<Stated>>;

/** The resolver that a group's next callback gets. */
type Nested<Option, Stated> = [ChainOf<Option>] extends [never]
  ? OptionsResolver<GroupProps<Stated>>
  : ChainOf<Option> extends Chain<infer Props, infer State>
    ? OptionsResolver<unknown extends Props ? GroupProps<Stated> : Props, State>
    : never;

/**
 * What `setOptions` takes. The callback returns `void`, so that its return type stays unread and it can recurse. It is
 * a method's type, so that it may ask for a resolver with more exact props.
 */
export type GroupSource<Option, Stated, Parent> =
  AnyResolver | { callback(nested: Nested<Option, Stated>, parent: Parent): void }['callback'];

type Takes<Resolver, Props> =
  Input<PropsOf<Resolver>, StateOf<Resolver>> extends infer Taken
    ? [Props, KeysOf<Props>] extends [(Taken | Interfaces<Taken>) & object, KeysOf<Taken>]
      ? unknown
      : { 'This resolver does not take the type of this option': Props }
    : never;

/** `unknown`, or a message for the compiler to show. */
export type GroupFault<Source, Props> = unknown extends Props
  ? unknown
  : Source extends AnyResolver
    ? Takes<Source, Props>
    : unknown;
