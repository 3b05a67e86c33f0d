// Remembers how each validator of `prop-types` was made, and so can say it as a props type would.
import type { ObjectShape, PropShape, Shape } from 'react-options-resolver/compiled/1';

type Data = Record<string, unknown>;

interface Making {
  kind: string;
  argument?: unknown;
  isRequired?: boolean;
}

/** Gets each part of a validator that no shape can say. */
type OnUnreadable = (part: unknown) => void;

const TYPES = new Map([
  ...['string', 'number', 'array', 'object', 'symbol', 'bigint', 'node', 'element', 'elementType'].map(
    (name) => [name, name] as const,
  ),
  ['bool', 'boolean'],
  ['func', 'function'],
]);
const FACTORIES = ['oneOf', 'oneOfType', 'arrayOf', 'objectOf', 'shape', 'exact', 'instanceOf'];
const ANYTHING: Shape = { loose: true };

const isLiteral = (value: unknown): value is NonNullable<Shape['values']>[number] =>
  /^(string|number|boolean|bigint)$/.test(typeof value);

function unite(shapes: Shape[]): Shape {
  if (shapes.some(({ loose }) => loose)) return ANYTHING;
  const parts = (['types', 'values', 'lists', 'objects'] as const).map(
    (key) => [key, [...new Set(shapes.flatMap((shape): readonly unknown[] => shape[key] ?? []))]] as const,
  );
  return Object.fromEntries(parts.filter(([, all]) => all.length > 0));
}

export class Validators {
  readonly #makings = new WeakMap<object, Making>();

  /** Changes the package in place, so that every importer's validators are known. */
  watch(propTypes: Data): Data {
    for (const kind of [...TYPES.keys(), 'any']) this.#remember(propTypes[kind], { kind });
    for (const kind of FACTORIES) {
      const make = propTypes[kind] as (...args: unknown[]) => unknown;
      propTypes[kind] = (...args: unknown[]) => this.#remember(make(...args), { kind, argument: args[0] });
    }
    return propTypes;
  }

  /** Given a wrong argument, `prop-types` makes a validator with no `isRequired`, which checks nothing. */
  #remember(validator: unknown, making: Making): unknown {
    const { isRequired } = (validator ?? {}) as Data;
    if (!isRequired) return validator;
    this.#makings.set(validator as object, making).set(isRequired, { ...making, isRequired: true });
    return validator;
  }

  /** @param around The arguments of the validators that this one is inside. */
  read(validator: unknown, onUnreadable: OnUnreadable, around: unknown[] = []): PropShape {
    const making = this.#makings.get(validator as object);
    if (!making) onUnreadable(validator);
    // A shape that holds itself is told as far as its first round.
    if (!making || (making.argument && around.includes(making.argument))) return { shape: ANYTHING };
    const shape = this.#admitted(making, onUnreadable, [...around, making.argument]);
    if (making.isRequired) return { shape, required: true };
    return { shape: shape.types?.includes('node') ? shape : unite([shape, { types: ['null'] }]) };
  }

  #admitted({ kind, argument }: Making, onUnreadable: OnUnreadable, around: unknown[]): Shape {
    const read = (inner: unknown): PropShape => this.read(inner, onUnreadable, around);
    const item = (): Shape => {
      const { shape, required } = read(argument);
      return required ? shape : { ...shape, optional: true };
    };
    switch (kind) {
      case 'any':
        return ANYTHING;
      case 'oneOf': {
        const values: unknown[] = (argument as unknown[]).filter((value) => value != null);
        if (values.every(isLiteral)) return { values };
        values.forEach(onUnreadable);
        return ANYTHING;
      }
      case 'oneOfType': {
        // Whether `null` passes depends on the outer `isRequired` alone.
        const { types = [], ...others } = unite((argument as unknown[]).map((member) => read(member).shape));
        return unite([others, { types: types.filter((type) => type !== 'null') }]);
      }
      case 'arrayOf':
        return { lists: [item()] };
      case 'objectOf':
        return { objects: [{ props: {}, index: item() }] };
      case 'shape':
      case 'exact': {
        const props = Object.fromEntries(Object.entries(argument ?? {}).map(([name, inner]) => [name, read(inner)]));
        const object: ObjectShape = kind === 'exact' ? { props } : { props, index: ANYTHING };
        return { objects: [object] };
      }
      case 'instanceOf':
        onUnreadable((argument as Data | undefined)?.name);
        return { types: ['object'] };
      default:
        return { types: [TYPES.get(kind)!] };
    }
  }
}
