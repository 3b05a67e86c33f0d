import { InvalidOptionsError, OptionsResolver } from '../../../core/index.js';
import { isObject } from '../../../core/shared/objects.js';
import type { Behavior } from './behavior.js';
import type { Kind } from '../types/field.js';
import type { FieldType } from '../types/fieldType.js';
import type { Opened } from '../types/opened.js';
import { toValidator } from './validator.js';

interface Parent<R> {
  readonly resolver: R;
  readonly '~lineage'?: readonly string[];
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
    // Another resolver may be locked.
    const built: OptionsResolver = result instanceof OptionsResolver && result !== copy ? result.extend() : copy;
    // Added last and run first, so that `setNormalizer` neither drops it nor sees a schema.
    if (built.isDefined('validate')) built.addNormalizer('validate', (_, validate) => toValidator(validate), true);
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
  const lineage = [...(parent['~lineage'] ?? []), name];
  // The public signature infers a value's type from the options, which the inside has no use for.
  return Object.assign(type, { extend, '~name': name, '~lineage': lineage, '~behavior': behavior }) as never;
}
