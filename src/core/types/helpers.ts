export type Primitive = string | number | boolean | bigint | symbol | null | undefined;

export type AnyFunction = (...args: never[]) => unknown;

/** An object type with no keys. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it must vanish in an intersection
export type Empty = {};

/** One object type in place of an intersection. The condition keeps this name out of hovers and `.d.ts` files. */
export type Flat<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never;

/** `Omit` that keeps a union a union, and the named keys beside an index signature. */
export type Without<T, Names> = T extends unknown ? { [Key in keyof T as Exclude<Key, Names>]: T[Key] } : never;

/** The keys of any member of a union. */
export type KeysOf<T> = T extends unknown ? keyof T : never;

/** The keys that are written out, as `keyof` loses them beside an index signature. */
export type NamedKeys<T> = keyof { [Key in keyof T as string extends Key ? never : Key]: unknown };

export type RequiredKeys<T> = keyof { [Key in keyof T as Empty extends Pick<T, Key> ? never : Key]: unknown };

/** `T[Key]` over the members of a union that have the key. */
export type Prop<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;

/** `T` without `undefined`. A type that has none keeps its name. */
export type Defined<T> = undefined extends T ? Exclude<T, undefined> : T;

/** The members of an argument that is one item or a list of them. */
export type Each<T> = T extends readonly (infer Item)[] ? Item : T;

/** In a parameter's union: infers `T` from the argument, and leaves the check to the other members. */
export type InferOnly<T, From = T> = [T] extends [never] ? From : never;

/** Holds `true` if a value can be of both types, as far as one member of either fits the other. */
export type Overlaps<A, B> = A extends unknown
  ? B extends unknown
    ? [A, B] extends [readonly (infer ItemA)[], readonly (infer ItemB)[]]
      ? Overlaps<ItemA, ItemB>
      : [A] extends [B]
        ? true
        : [B] extends [A]
          ? true
          : never
    : never
  : never;

/**
 * `T`, for a parameter that depends on an option's name. Until the name is inferred, the compiler would explore every
 * branch of `T` at every call; here it finds only `Before`, which it infers from. `NoInfer` in place of this would hide
 * the values from an editor's suggestions.
 */
export type OnceNamed<Name, Before, T> = [Name, [T]] extends [infer Known, [infer Type]]
  ? [Known] extends [string]
    ? Type
    : never
  : Before;

export type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;
