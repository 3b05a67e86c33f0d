import type { IsNeedy } from './group.js';
import type { Flat, Prop, RequiredKeys } from './helpers.js';
import type { NameInput } from './option.js';
import type { Added, DefaultedNames, Written } from './shape.js';
import type { AliasNames, Find, Gone, IsUntold, NamesWhere, RemovedNames } from './state.js';

/** The options that the chain requires. A group with a default stays unread, so it may hold itself. */
type Demanded<State> = State extends { required: true }
  ? Prop<State, 'name'>
  : State extends { default: true }
    ? never
    : State extends { name: infer Name; group: unknown }
      ? true extends IsNeedy<State>
        ? Name
        : never
      : never;

type NeededNames<Member, Own, State> = Exclude<
  RequiredKeys<Own> | Demanded<State>,
  DefaultedNames<Member, State> | NamesWhere<State, Gone>
>;

type Choice<Name> = Name extends string ? Record<Name, true> : never;

/** A union with a member for each way to give all these options, each under its name or an old one. */
type Choices<State, Name> = (
  Name extends unknown ? (choice: Choice<Name | AliasNames<State, Name>>) => void : never
) extends (choice: infer All) => void
  ? All
  : never;

type Value<Member, State, Shape, Key extends keyof Shape, IsLayer> = [Find<State, Key>] extends [never]
  ? Shape[Key]
  : NameInput<Member, State, Key, IsLayer>;

type Build<Member, State, Shape, Needed, Removed, IsLayer> = Flat<
  { [Key in keyof Shape as Extract<Key, Needed>]-?: Value<Member, State, Shape, Key, IsLayer> } & {
    [Key in keyof Shape as Exclude<Key, Needed | Removed>]?: Value<Member, State, Shape, Key, IsLayer> | undefined;
  }
>;

type BuildEach<
  Member,
  State,
  Shape,
  Needed,
  Chosen = Choices<State, Extract<Needed, Prop<State, 'aliasOf'>>>,
> = Chosen extends unknown
  ? Build<Member, State, Shape, Exclude<Needed, Prop<State, 'aliasOf'>> | keyof Chosen, RemovedNames<State>, false>
  : never;

type MemberInput<Member, Props, State, IsLayer, Own = Written<Member, State>> = Own extends unknown
  ? IsLayer extends true
    ? Build<Member, State, Own & Added<Member, Props, State>, never, RemovedNames<State>, true>
    : BuildEach<Member, State, Own & Added<Member, Props, State>, NeededNames<Member, Own, State>>
  : never;

/** What a resolver takes. With `IsLayer`, what one layer of defaults may hold: nothing is needed, in groups either. */
export type Input<Props, State, IsLayer = false, Member = Props> = [unknown, IsUntold<State>] extends [Props, true]
  ? Record<string, unknown>
  : Member extends unknown
    ? MemberInput<Member, Props, State, IsLayer>
    : never;
