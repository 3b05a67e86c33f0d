type MaybeEvent = { defaultPrevented?: unknown } | null | undefined;

/**
 * A merger for event handlers. Both get all arguments, the higher layer's first, and its result is returned. The lower
 * is skipped if the first argument is by then `defaultPrevented`. Where a layer is no function, the higher wins.
 *
 * @example
 * resolver.setDefined('onClick').setMerger('onClick', chainHandlers);
 */
export function chainHandlers<Handler>(lower: Handler, higher: Handler): Handler {
  if (typeof lower !== 'function' || typeof higher !== 'function') return higher === undefined ? lower : higher;
  return function chained(this: unknown, ...args: unknown[]): unknown {
    const result: unknown = higher.apply(this, args);
    if (!(args[0] as MaybeEvent)?.defaultPrevented) lower.apply(this, args);
    return result;
  } as Handler;
}
