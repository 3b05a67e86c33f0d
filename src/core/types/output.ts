import type { Flat, IsUnion, Prop, RequiredKeys } from './helpers.js';
import type { OptionOutput } from './option.js';
import type { Added, Written } from './shape.js';
import type { Find, Gone, IsUntold, NamesWhere } from './state.js';

/** The options whose normalizer may return `undefined`. */
export type Vanishing<State> = State extends { name: infer Name; output: infer Output }
  ? undefined extends Output
    ? Name
    : never
  : never;

type PresentNames<Own, State> = Exclude<
  RequiredKeys<Own> | NamesWhere<State, { required: true } | { group: unknown } | { default: true }>,
  Vanishing<State> | NamesWhere<State, Gone>
>;

/** A default reaches each member of a union that may leave the option out, whether or not it fits there. */
type Stray<Member, Props, Option, Key> =
  true extends IsUnion<Props>
    ? [Option, Key] extends [{ default: true; inferred: infer Default }, Exclude<keyof Member, RequiredKeys<Member>>]
      ? Option extends { output: unknown } | { group: unknown }
        ? never
        : Exclude<
            [Default] extends [Prop<Props, Key>] ? Default : Default & Prop<Props, Key>,
            Prop<Member, Key> | undefined
          >
      : never
    : never;

type Value<Member, Props, State, Shape, Key extends keyof Shape> = [Find<State, Key>] extends [never]
  ? Shape[Key]
  : OptionOutput<Member, Find<State, Key>, Key> | Stray<Member, Props, Find<State, Key>, Key>;

type Build<Member, Props, State, Shape, Present, Hidden> = Flat<
  { [Key in keyof Shape as Extract<Key, Present>]-?: Value<Member, Props, State, Shape, Key> } & {
    [Key in keyof Shape as Exclude<Key, Present | Hidden>]?: Value<Member, Props, State, Shape, Key>;
  }
>;

type MemberOutput<Member, Props, State, Own = Written<Member, State>> = Own extends unknown
  ? Build<Member, Props, State, Own & Added<Member, Props, State>, PresentNames<Own, State>, NamesWhere<State, Gone>>
  : never;

/** What a resolver gives. */
export type Output<Props, State, Member = Props> = [unknown, IsUntold<State>] extends [Props, true]
  ? Record<string, unknown>
  : Member extends unknown
    ? MemberOutput<Member, Props, State>
    : never;
