import { declarationFor, findDeclared } from '../check/arguments.js';
import { hasDefault, type Declaration, type Option } from '../declare/declaration.js';
import { NoConfigurationError } from '../issues/errors.js';
import { notSet } from '../issues/misuseMessages.js';
import type { OptionsResolver } from '../OptionsResolver.js';

/**
 * Gives what was declared of an option. Each method throws a `NoConfigurationError` if that is not set, and an
 * `UndefinedOptionsError` for an undeclared name. For all options at once, see `describeOptions`.
 *
 * @example
 * const resolver = new OptionsResolver().setDefault('size', 'md');
 * new OptionsResolverIntrospector(resolver).getDefault('size'); // 'md'
 */
export class OptionsResolverIntrospector {
  readonly #declaration: Declaration;

  constructor(resolver: OptionsResolver) {
    this.#declaration = declarationFor(resolver);
  }

  /** The static default. Under a computed one, it is what that replaced, if anything. */
  getDefault(name: string): unknown {
    return this.#get(name, 'default', (option) => hasDefault(option) && option).fallback;
  }

  /** The callbacks of the computed defaults, oldest first. */
  getComputedDefaults(name: string): ((options: never, previous: never) => unknown)[] {
    const callbacks = [];
    let link: Option['computed'] = this.#get(name, 'computed default', (option) => option.computed);
    for (; link; link = link.earlier) callbacks.unshift(link.callback);
    return callbacks;
  }

  /** The type names and classes. */
  getAllowedTypes(name: string): (string | (abstract new (...args: never[]) => unknown))[] {
    return [...this.#get(name, 'allowed types', (option) => option.types)];
  }

  /** The values, predicates and schemas. */
  getAllowedValues(name: string): unknown[] {
    return [...this.#get(name, 'allowed values', (option) => option.values)];
  }

  /** The arguments of `setDeprecated`. */
  getDeprecation(name: string): {
    packageName: string;
    version: string;
    message: string | ((options: never, value: never) => unknown) | undefined;
  } {
    return { packageName: '', version: '', ...this.#get(name, 'deprecation', (option) => option.deprecation) };
  }

  /** The normalizers, in the order in which they run. */
  getNormalizers(name: string): ((options: never, value: never) => unknown)[] {
    return [...this.#get(name, 'normalizer', (option) => option.normalizers)];
  }

  /** The callbacks given to `setOptions`, and locked copies of the resolvers given to it. */
  getNestedOptions(name: string): (OptionsResolver | ((nested: never, parent: never) => unknown))[] {
    return this.#get(name, 'nested options', (option) => option.groups).map(({ source }) => source as never);
  }

  #get<T>(name: string, what: string, pick: (option: Option) => T | false | undefined): T {
    const value = pick(findDeclared(this.#declaration, name));
    if (value) return value;
    throw new NoConfigurationError(notSet(this.#declaration.name, name, what));
  }
}
