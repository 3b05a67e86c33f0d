import type { Empty } from '../../core/types/helpers.js';

/*
 * A polymorphic component's props depend on a type parameter, and the compiler puts off any condition on such a type,
 * even `'size' extends keyof Props`. Inference is not put off, so these types ask by inferring.
 */

/** Holds `T` back until `Names` is known, or the question would be settled once and for all where it is declared. */
type Once<Names, T> = [Names] extends [unknown] ? [T] : never;

/** The type of these props, as far as the compiler sees them now, else `unknown`. `Empty` makes any `T` fit. */
export type VisibleValue<T, Names extends PropertyKey> =
  Once<Names, T> extends [{ [Name in Names]?: infer Value } | Empty | null | undefined] ? Value : never;

type Found<Names> = unknown extends Names ? never : Names;

/** Those of the names that some member of `T` is seen to have. */
export type VisibleNames<T, Names extends PropertyKey> = Found<VisibleValue<{ [Key in keyof T]-?: Key }, Names>>;

/** Those of the names that `T` is seen to require. */
export type VisiblyRequired<T, Names extends PropertyKey> = Found<
  VisibleValue<{ [Name in Names as Once<Name, T> extends [Record<Name, unknown>] ? Name : never]: Name }, Names>
>;
