import { COMPUTED } from '../shared/keys.js';
import type { InferOnly } from '../types/helpers.js';
import type { Computed } from '../types/index.js';

/**
 * Marks a default that is worked out from other options, and only when the option is not given. Any other function is
 * a plain value. The callback must be pure; `previous()` gives the default that this one replaces.
 *
 * @example
 * new OptionsResolver('Button')
 *   .setDefault('size', 'md')
 *   .setDefault('iconSize', computed((options) => (options.size === 'lg' ? 24 : 16)));
 */
/* @__NO_SIDE_EFFECTS__ */
export function computed<Value, Options = Readonly<Record<string, unknown>>, Previous = unknown, Widened = Value>(
  // The compiler widens what it infers for a type that stands alone in a parameter: `24 | 16` becomes `number`.
  compute: ((options: Options, previous: () => Previous) => Value) | InferOnly<Widened, Widened | (() => Widened)>,
): Computed<Value, Options, Previous, Widened> {
  // The public type names no symbol, which a user's declarations could not name.
  return { [COMPUTED]: compute } as never;
}
