import { assertArgument } from '../core/check/arguments.js';
import { declarationOf, declare } from '../core/declare/declaration.js';
import { setDefault } from '../core/declare/setters.js';
import { OptionsResolver } from '../core/OptionsResolver.js';
import { isObject, type Data } from '../core/shared/objects.js';
import { runValidators } from './runValidators.js';
import { toValidator } from './toValidator.js';

type Nothing = Record<never, never>;

/**
 * The types of the chain that `fromPropTypes` stands for. It is spelled with public types alone: an internal one that two
 * entries share goes into a file that users' declarations cannot name.
 */
type Chain<PropTypes, Defaults extends object> = (
  blank: OptionsResolver,
  named: ReturnType<typeof blank.setDefined<Nothing, keyof PropTypes & string>>,
  defaulted: ReturnType<typeof named.setDefaults<Defaults>>,
) => ReturnType<typeof defaulted.allowRestProps>;

/**
 * Makes a resolver from a component's `propTypes` and `defaultProps`, which React 19 ignores. It declares the names of
 * both, lets other props pass, and can be chained on. Each validator is called as `checkPropTypes` calls it, and its
 * error is an `invalid_value`. In production, the `prop-types` package checks nothing.
 *
 * @example
 * const badgeOptions = fromPropTypes('Badge', { tone: PropTypes.oneOf(['calm', 'loud']) }, { tone: 'calm' });
 */
/* @__NO_SIDE_EFFECTS__ */
export function fromPropTypes<PropTypes extends object = Nothing, Defaults extends object = Nothing>(
  name: string | undefined,
  propTypes?: PropTypes | null | false,
  defaultProps?: Defaults | null,
): ReturnType<Chain<PropTypes, Defaults>> {
  // Forgetting the name would otherwise take the `propTypes` for it, and check nothing.
  assertArgument('title', name, name === undefined || typeof name === 'string');
  for (const props of [propTypes, defaultProps]) assertArgument('props', props, !props || isObject(props));
  const resolver = new OptionsResolver(name).allowRestProps();
  const declaration = declarationOf(resolver)!;
  declaration.stages.validate = runValidators;
  for (const prop of Object.keys(propTypes || {})) {
    declare(declaration, prop).validator = toValidator(propTypes as Data, prop);
  }
  // Inherited ones too, as React 18 took them.
  for (const prop in defaultProps) setDefault(declaration, prop, (defaultProps as Data)[prop]);
  return resolver as never;
}
