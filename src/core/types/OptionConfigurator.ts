import type { OptionsResolver } from '../OptionsResolver.js';
import type { DeprecationMessage, Normalizer } from './callbacks.js';
import type { Default, DefaultBound, InferDefault, PutDefault } from './defaults.js';
import type { Unused } from './names.js';
import type { NewName, Put } from './state.js';
import type {
  AllowedTypeList,
  AllowedValueList,
  Group,
  GroupBound,
  PutGroup,
  PutTypes,
  PutValues,
  ValueBound,
} from './steps.js';
import type { Empty } from './helpers.js';
import type { TypeSpec } from './typeNames.js';

/**
 * What `define` returns: a resolver's setters, for one option. `end()` leads back to the resolver.
 *
 * @example
 * new OptionsResolver('Button').define('size').default('md').allowedValues('sm', 'md', 'lg').end();
 */
export interface OptionConfigurator<Props, State, Name extends string> {
  /**
   * As `setRequired`.
   *
   * @example
   * resolver.define('label').required();
   */
  required(): OptionConfigurator<Props, Put<State, Name, { required: true }>, Name>;

  /**
   * As `setDefault`.
   *
   * @example
   * resolver.define('size').default('md');
   */
  default<Value extends DefaultBound<Props>>(
    value: Default<Props, State, Name, Value> | InferDefault<Value>,
  ): OptionConfigurator<Props, PutDefault<Props, State, Name, Value>, Name>;

  /**
   * As `setAllowedTypes`.
   *
   * @example
   * resolver.define('width').allowedTypes('string', 'number');
   */
  allowedTypes<const Types extends readonly TypeSpec[]>(
    ...types: AllowedTypeList<Props, State, Name, Types>
  ): OptionConfigurator<Props, PutTypes<Props, State, Name, Types>, Name>;

  /**
   * As `setAllowedValues`.
   *
   * @example
   * resolver.define('size').allowedValues('sm', 'md', 'lg');
   */
  allowedValues<const Values extends readonly ValueBound<Props, State, Name>[]>(
    ...values: AllowedValueList<Props, State, Name, Values>
  ): OptionConfigurator<Props, PutValues<Props, State, Name, Values>, Name>;

  /**
   * As `setNormalizer`.
   *
   * @example
   * resolver.define('label').allowedTypes('string').normalize((options, label) => label.trim());
   */
  normalize<Result>(
    normalizer: Normalizer<Props, State, Name, Result>,
  ): OptionConfigurator<Props, Put<State, Name, { output: Result }>, Name>;

  /**
   * As `setDeprecated`.
   *
   * @example
   * resolver.define('dense').deprecated('acme-ui', '2.0', 'Use `size`.');
   */
  deprecated(packageName: string, version: string, message?: DeprecationMessage<Props, State, Name>): this;

  /**
   * As `setInfo`.
   *
   * @example
   * resolver.define('size').info('Sets the height and the padding.');
   */
  info(text: string): this;

  /**
   * As `setOptions`.
   *
   * @example
   * resolver.define('grid').options((grid) => grid.setDefault('rows', 1));
   */
  options<Source extends GroupBound<Props, State, Name>>(
    source: Group<Props, State, Name, Source>,
  ): OptionConfigurator<Props, PutGroup<State, Name, Source>, Name>;

  /**
   * As `setIgnoreUndefined`: it holds for the whole resolver.
   *
   * @example
   * resolver.define('size').ignoreUndefined();
   */
  ignoreUndefined(ignore?: boolean): this;

  /**
   * Goes on to the next option.
   *
   * @example
   * resolver.define('label').required().define('size').default('md');
   */
  define<Next extends NewName<Props>>(
    name: Unused<State, Next>,
  ): OptionConfigurator<Props, Put<State, Next, Empty>, Next>;

  /**
   * Returns the resolver, with the types that this chain has given it.
   *
   * @example
   * const buttonOptions = new OptionsResolver('Button').define('size').default('md').end();
   */
  end(): OptionsResolver<Props, State>;
}
