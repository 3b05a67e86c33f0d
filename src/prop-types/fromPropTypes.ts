import { guard } from '../core/check/guard.js';
import { declare } from '../core/declare/records.js';
import { FullResolver } from '../core/FullResolver.js';
import type { OptionsResolver } from '../core/OptionsResolver.js';
import type { Data } from '../core/shared/objects.js';
import type { PutDefaults } from '../core/types/defaults.js';
import type { Empty } from '../core/types/helpers.js';
import type { Declare, WithRestProps } from '../core/types/state.js';
import { toValidator } from './toValidator.js';

/** Where a chain starts: the state of `new OptionsResolver()`. */
type Blank = OptionsResolver['~chain']['state'];

type Named<PropTypes> = Declare<Blank, keyof PropTypes & string, Empty, Empty>;

/**
 * Makes a resolver from a component's `propTypes` and `defaultProps`, which React 19 ignores. It declares the names of
 * both, lets other props pass, and can be chained on. Each validator is called as `checkPropTypes` calls it, and its
 * error is an `invalid_value`. In production, the `prop-types` package checks nothing.
 *
 * @example
 * const badgeOptions = fromPropTypes('Badge', { tone: PropTypes.oneOf(['calm', 'loud']) }, { tone: 'calm' });
 */
/* @__NO_SIDE_EFFECTS__ */
export function fromPropTypes<PropTypes extends object = Empty, Defaults extends object = Empty>(
  name: string | undefined,
  propTypes?: PropTypes | null,
  defaultProps?: Defaults | null,
): OptionsResolver<unknown, WithRestProps<PutDefaults<unknown, Named<PropTypes>, Defaults>>> {
  // Forgetting the name would otherwise take the `propTypes` for it, and check nothing.
  if (name !== undefined) guard.assertArgument('title', name);
  guard.assertArgument('props', propTypes);
  guard.assertArgument('props', defaultProps);
  const resolver = new FullResolver(name).allowRestProps();
  for (const prop of Object.keys(propTypes ?? {})) {
    declare(resolver, prop).validator = toValidator(propTypes as Data, prop);
  }
  // Inherited ones too, as React 18 took them.
  for (const prop in defaultProps) resolver.setDefault(prop, (defaultProps as Data)[prop]);
  return resolver as never;
}
