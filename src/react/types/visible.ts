import type { Empty } from '../../core/types/helpers.js';

/*
 * A polymorphic component's props depend on a type parameter, and the compiler puts off any condition on such a type,
 * even `'size' extends keyof Props`. Inference is not put off, so these types ask by inferring. Each gives what holds
 * for certain now, whatever the parameter turns out to be.
 */

/** Holds `T` back until `Names` is known, or the question would be settled once and for all where it is declared. */
type Once<Names, T> = [Names] extends [unknown] ? [T] : never;

/** Beside a pattern, it makes any type fit, so that only the inference counts. */
type Anything = Empty | null | undefined;

/** The type of a prop, or `unknown` if none is seen. */
export type VisibleValue<T, Name extends string> =
  Once<Name, T> extends [{ [Key in Name]: infer Value } | Anything] ? Value : never;

/** The values of `Marks` under these names. A key whose condition is put off is no key yet, so it is not found. */
type Found<Marks, Names extends string> = [Names] extends [never]
  ? never
  : Once<Names, Marks> extends [{ [Name in Names]?: infer Mark } | Anything]
    ? Extract<Mark, string>
    : never;

/** Those of the names that some member of `T` has. */
export type VisibleNames<T, Names extends string> = Found<{ [Key in keyof T]-?: Key }, Names>;

/** Those of the names that `T` requires. */
export type RequiredIn<T, Names extends string> = Found<
  { [Name in Names as Once<Name, T> extends [Record<Name, unknown>] ? Name : never]: Name },
  Names
>;

/** Those of the names that `T` lets have this value. */
export type Holding<T, Names extends string, Value> = Found<
  { [Name in Names as Once<Name, Value> extends [VisibleValue<T, Name>] ? Name : never]: Name },
  Names
>;

/** Those of the names that `T` forbids, as `href?: never` does. */
export type Forbidden<T, Names extends string> = Found<
  { [Name in Names as Once<Name, T> extends [{ [Key in Name]?: undefined }] ? Name : never]: Name },
  Names
>;

/** All of the names if `T` waits for a type parameter, else none. */
export type WhileGeneric<T, Names extends string> = Exclude<
  Names,
  Found<{ [Name in Names as [T] extends [unknown] ? Name : never]: Name }, Names>
>;
