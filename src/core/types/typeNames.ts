import type { Each, Overlaps } from './helpers.js';

/* eslint-disable @typescript-eslint/ban-ts-comment -- an error only for those without React's types */
interface NamedTypes {
  string: string;
  number: number;
  float: number;
  int: number;
  integer: number;
  bool: boolean;
  boolean: boolean;
  bigint: bigint;
  symbol: symbol;
  null: null;
  scalar: string | number | boolean;
  array: readonly unknown[];
  object: object;
  function: (...args: never[]) => unknown;
  callable: (...args: never[]) => unknown;
  iterable: Iterable<unknown>;
  any: unknown;
  /** @ts-ignore The core works without React's types. */
  node: import('react').ReactNode;
  /** @ts-ignore The core works without React's types. */
  element: import('react').ReactElement;
  /** @ts-ignore The core works without React's types. */
  elementType: import('react').ElementType;
}
/* eslint-enable @typescript-eslint/ban-ts-comment */

type Class = abstract new (...args: never) => unknown;

/** A type as it is declared. The names are listed for an editor to suggest. */
export type TypeSpec = keyof NamedTypes | (string & Record<never, never>) | Class;

type Trim<Text> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trim<Rest> : Text;

type Count<Text, Mark extends string> = Text extends `${string}${Mark}${infer Rest}` ? [0, ...Count<Rest, Mark>] : [];

/** Splits at each `|` outside parentheses. */
type Split<Text, Held extends string = ''> = Text extends `${infer Head}|${infer Rest}`
  ? Count<`${Held}${Head}`, '('> extends Count<`${Held}${Head}`, ')'>
    ? Trim<`${Held}${Head}`> | Split<Rest>
    : Split<Rest, `${Held}${Head}|`>
  : Trim<`${Held}${Text & string}`>;

/** The `infer` keeps the compiler from unrolling `Split` while the text is not yet known, which is slow. */
type Terms<Text> = Split<Text> extends infer Term ? Term : never;

type ParseTerm<Term> = Term extends keyof NamedTypes
  ? NamedTypes[Term]
  : Term extends `${infer Item}[]`
    ? readonly ParseTerm<Trim<Item>>[]
    : Term extends `(${infer Inner})`
      ? ParseTerm<Terms<Inner>>
      : unknown;

/** The type that type names and classes stand for. */
export type Parse<Spec> = Spec extends string
  ? ParseTerm<Terms<Spec>>
  : Spec extends abstract new (...args: never) => infer Instance
    ? Instance
    : never;

type UnknownTerms<Term> = Term extends keyof NamedTypes
  ? never
  : Term extends `${infer Item}[]`
    ? UnknownTerms<Trim<Item>>
    : Term extends `(${infer Inner})`
      ? UnknownTerms<Terms<Inner>>
      : Term;

type Misfits<Term, Stated> = Term extends unknown
  ? true extends Overlaps<Parse<Term>, Term extends 'object' ? Exclude<Stated, readonly unknown[]> : Stated>
    ? never
    : Term
  : never;

/** What is wrong with a type, as a message, or `never`. */
type Fault<Spec, Stated> = string extends Spec
  ? never
  : Spec extends string
    ? [UnknownTerms<Terms<Spec>>] extends [never]
      ? unknown extends Stated
        ? never
        : `'${Misfits<Terms<Spec>, Stated> & string}' does not fit the type of this option`
      : `'${UnknownTerms<Terms<Spec>> & string}' is no type`
    : Spec extends StringConstructor | NumberConstructor | BooleanConstructor
      ? `Write 'string', 'number' or 'boolean' in place of this class`
      : unknown extends Stated
        ? never
        : [Misfits<Spec, Stated>] extends [never]
          ? never
          : 'This class does not fit the type of this option';

/** A good type as it is, and a bad one as the message that the compiler then shows. */
export type CheckedType<Spec, Stated> = Spec extends unknown
  ? [Fault<Spec, Stated>] extends [never]
    ? Spec
    : Fault<Spec, Stated>
  : never;

export type CheckedTypes<Specs, Stated> = Specs extends readonly unknown[]
  ? readonly CheckedType<Each<Specs>, Stated>[]
  : CheckedType<Specs, Stated>;
