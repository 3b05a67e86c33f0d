import type { Defined, KeysOf, Prop } from './helpers.js';
import type { AliasNames, Find, OptionName } from './state.js';

/** The props that React lets through with no declaration. */
export type PassingName = 'children' | 'ref' | `data-${string}` | `aria-${string}`;

/** The names of the declared options and their aliases. */
export type DeclaredName<Props, State> = [State] extends [unknown]
  ? OptionName<Props, State> | (AliasNames<State> & string)
  : never;

/** The names that would pass without `remove`. */
export type RemovableName<Props, State> = [State] extends [unknown]
  ? DeclaredName<Props, State> | (KeysOf<Prop<State, 'extra'>> & string) | PassingName
  : never;

/** A name that the chain has not declared, or a message for the compiler to show. */
export type Unused<State, Name, Allowed = never> = [Exclude<Find<State, Name>, Allowed>] extends [never]
  ? Name
  : `'${NoInfer<Name> & string}' is already declared`;

/** What an old name takes, if the props type tells. */
export type OldValue<Props, Name> = Name extends KeysOf<Props> ? Defined<Prop<Props, Name>> : unknown;
