/** Any resolver, of either build. Comparing this one member is cheap, and needs no shared declaration. */
export interface AnyResolver {
  readonly '~chain': { readonly props: unknown; readonly state: unknown };
}

export type PropsOf<Resolver> = Resolver extends AnyResolver ? Resolver['~chain']['props'] : unknown;

export type StateOf<Resolver> = Resolver extends AnyResolver ? Resolver['~chain']['state'] : unknown;

/** The resolver that a callback returns, also through an unfinished `define` chain; else `never`. */
export type Returned<Callback> = Callback extends (...args: never) => infer Result
  ? Result extends AnyResolver
    ? Result
    : Result extends { end(): infer Resolver extends AnyResolver }
      ? Resolver
      : never
  : never;
