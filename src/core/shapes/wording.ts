// A shape in the words of a hand-written check.
import type { Option } from '../declare/declaration.js';
import * as messages from '../issues/messages.js';
import { print, printList } from '../issues/print.js';
import type { Budget } from '../issues/suggest.js';
import type { PropShape, Shape } from './shape.js';

/** The type names that come nearest. A list of plain values has a name of its own. */
function typesOf({ types = [], values, lists = [], tuples, objects, patterns, loose }: Shape, depth = 0): string[] {
  const listTypes = lists.map((item) => {
    const [type, ...others] = depth || item.values || item.objects || item.loose ? [] : typesOf(item, 1);
    return type === undefined ? 'array' : others.length ? `(${[type, ...others].join('|')})[]` : `${type}[]`;
  });
  const rest = [tuples?.length && 'array', objects?.length && 'object', patterns?.length && 'string'];
  const checked = [...new Set([...types, ...listTypes, ...rest.filter((type) => typeof type === 'string')])];
  // What merely slips past the compiler is no advice, unless there is nothing else.
  return checked.length || values || typeof loose !== 'object' ? checked : typesOf(loose, depth);
}

/** What `setAllowedTypes` or `setAllowedValues` would say of a prop, if one of them could. */
export function toOption(name: string, { shape, info, deprecated }: PropShape): Option {
  const types = shape.loose === true ? [] : typesOf(shape);
  const literals = shape.loose === true ? [] : (shape.values ?? []);
  const isNullable = literals.length > 0 && types.join() === 'null';
  const isListed = literals.length > 0 && (isNullable || !types.length);
  const literalTypes = literals.map((value) => (value === null ? 'null' : typeof value));
  return {
    name,
    definedBy: undefined,
    types: isListed || !types.length ? undefined : [...new Set([...literalTypes, ...types])],
    values: isListed ? [...literals, ...(isNullable ? [null] : [])] : undefined,
    info,
    deprecation: deprecated === undefined ? undefined : { message: deprecated || undefined },
  };
}

/** What follows the path of a value that fits no alternative of its shape. */
export function mismatch(prop: PropShape, value: unknown, budget: Budget): [isOfType: boolean, word: () => string] {
  const option = toOption('', prop);
  const { values = [], patterns = [], tuples = [] } = prop.shape;
  const { types } = option;
  if (option.values) return [true, () => messages.wrongValue(value, option, undefined, budget)];
  if (!types) return [false, () => ` must not be given here, but got ${print(value)}.`];
  const isOfType = types.includes(Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value);
  if (!isOfType || !(values.length + patterns.length + tuples.length))
    return [false, () => messages.wrongType(value, types, option)];
  const wide = typesOf({ ...prop.shape, patterns: [], tuples: [] });
  const texts = [
    ...values.map(print),
    ...patterns.map((pattern) => `a string that matches /${pattern}/`),
    ...tuples.map(
      ({ items, min, rest }) =>
        `an array of ${min}${rest ? ' or more' : min < items.length ? ` to ${items.length}` : ''}`,
    ),
    ...(wide.length ? [`of type ${printList(wide, String)}`] : []),
  ];
  return [
    true,
    () =>
      ` must be ${printList(texts, String)}, but got ${print(value)}.${messages.hints(value, values, option, budget)}`,
  ];
}

export const UNCHECKABLE =
  ' has a type that cannot be checked, so data may not give it. Give it allowed types or values.';
