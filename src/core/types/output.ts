import type { Flat, RequiredKeys } from './helpers.js';
import type { OptionOutput } from './option.js';
import type { Added, DefaultedNames, Written } from './shape.js';
import type { Find, Gone, IsUntold, NamesWhere } from './state.js';

/** The options whose normalizer may return `undefined`. */
export type Vanishing<State> = State extends { name: infer Name; output: infer Output }
  ? undefined extends Output
    ? Name
    : never
  : never;

type PresentNames<Member, Own, State> = Exclude<
  RequiredKeys<Own> | NamesWhere<State, { required: true } | { group: unknown }> | DefaultedNames<Member, State>,
  Vanishing<State> | NamesWhere<State, Gone>
>;

type Value<Member, State, Shape, Key extends keyof Shape> = [Find<State, Key>] extends [never]
  ? Shape[Key]
  : OptionOutput<Member, Find<State, Key>, Key>;

type Build<Member, State, Shape, Present, Hidden> = Flat<
  { [Key in keyof Shape as Extract<Key, Present>]-?: Value<Member, State, Shape, Key> } & {
    [Key in keyof Shape as Exclude<Key, Present | Hidden>]?: Value<Member, State, Shape, Key>;
  }
>;

type MemberOutput<Member, Props, State, Own = Written<Member, State>> = Own extends unknown
  ? Build<Member, State, Own & Added<Member, Props, State>, PresentNames<Member, Own, State>, NamesWhere<State, Gone>>
  : never;

/** What a resolver gives. */
export type Output<Props, State, Member = Props> = [unknown, IsUntold<State>] extends [Props, true]
  ? Record<string, unknown>
  : Member extends unknown
    ? MemberOutput<Member, Props, State>
    : never;
