type MaybeEvent = { defaultPrevented?: unknown } | null | undefined;
type AnyHandler = (...args: unknown[]) => unknown;

/** On a chained handler: those that it calls, the highest first. Registered, so that another copy of the library sees it. */
const PARTS = /* @__PURE__ */ Symbol.for('react-options-resolver.handlers');

const partsOf = (handler: object): AnyHandler[] =>
  (handler as { [PARTS]?: AnyHandler[] })[PARTS] ?? [handler as AnyHandler];

/**
 * A merger for event handlers. Both get all arguments, the higher layer's first, and its result is returned. The lower
 * is skipped if the first argument is by then `defaultPrevented`, or if the higher calls it already. Where a layer is no
 * function, the higher wins.
 *
 * @example
 * resolver.setDefined('onClick').setMerger('onClick', chainHandlers);
 */
export function chainHandlers<Handler>(lower: Handler, higher: Handler): Handler {
  if (typeof lower !== 'function' || typeof higher !== 'function') return higher === undefined ? lower : higher;
  const held = partsOf(higher);
  const added = partsOf(lower).filter((part) => !held.includes(part));
  if (!added.length) return higher;
  function chained(this: unknown, ...args: unknown[]): unknown {
    const result = (higher as AnyHandler).apply(this, args);
    for (const part of added) if (!(args[0] as MaybeEvent)?.defaultPrevented) part.apply(this, args);
    return result;
  }
  return Object.defineProperty(chained, PARTS, { value: [...held, ...added] }) as Handler;
}
