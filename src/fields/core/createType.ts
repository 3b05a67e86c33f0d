import { InvalidOptionsError, OptionsResolver } from '../../core/index.js';
import { isObject } from '../../core/shared/objects.js';
import type { Behavior } from './behavior.js';
import type { FieldType, Kind } from './types/field.js';
import type { Opened } from './types/opened.js';

interface Parent<R> {
  readonly resolver: R;
}

/** Makes a type. Its resolver is built at first use, so that a bundler can drop a type that nobody imports. */
export function createType<K extends Kind, Base extends OptionsResolver, R extends OptionsResolver>(
  name: string,
  parent: Parent<Base>,
  behavior: Behavior<K>,
  configure: (resolver: Base) => R,
): FieldType<K, Opened<R>> {
  let resolver: OptionsResolver | undefined;

  function build(): OptionsResolver {
    const copy = parent.resolver.extend(name);
    const result: unknown = configure(copy as never);
    const built = result instanceof OptionsResolver ? result : copy;
    // Being extended is what locks a resolver.
    built.extend();
    return built;
  }

  function type(options: unknown = {}): object {
    if (!isObject(options)) {
      throw new InvalidOptionsError(`The type ${name} takes an object of options.`);
    }
    return { type, options };
  }

  const extend = (childName: string, configureChild = (copy: OptionsResolver) => copy): unknown =>
    createType(childName, type as never, behavior, configureChild);

  Object.defineProperty(type, 'resolver', { enumerable: true, get: () => (resolver ??= build()) });
  // The public signature infers a value's type from the options, which the inside has no use for.
  return Object.assign(type, { extend, '~name': name, '~behavior': behavior }) as never;
}
