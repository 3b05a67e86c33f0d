import { COMPUTED } from './keys.js';
import type { Computed } from './types/index.js';

/** Marks a default that is worked out from other options. */
/* @__NO_SIDE_EFFECTS__ */
export function computed<Value, Options = Readonly<Record<string, unknown>>, Previous = unknown>(
  compute: (options: Options, previous: () => Previous) => Value,
): Computed<Value, Options, Previous> {
  // The public type names no symbol, so that the ES and CommonJS declarations fit each other.
  return { [COMPUTED]: compute } as never;
}
