// The test behind each name of a type.
import { MAX_DEPTH } from '../shared/limits.js';
import { isArray, isObject, markOf } from '../shared/objects.js';

/** `passed` holds the nested arrays that are known to fit, so that one that is met again is not walked again. */
export type Test = (value: unknown, passed?: Map<unknown, unknown>) => boolean;

/** A test for which a value that throws when it is looked at does not fit. */
export const safely =
  (test: Test): Test =>
  (value, passed) => {
    try {
      return test(value, passed);
    } catch {
      return false;
    }
  };

const isString: Test = (value) => typeof value === 'string';
const isNumber: Test = (value) => typeof value === 'number' && value === value;
const isInteger: Test = (value) => Number.isInteger(value);
const isBoolean: Test = (value) => typeof value === 'boolean';
const isFunction: Test = (value) => typeof value === 'function';

export const isIterable: Test = (value) => !isString(value) && isFunction(markOf(value, Symbol.iterator));
export const isThenable: Test = (value) => isFunction(markOf(value, 'then'));

const isTag = (tag: unknown, pattern: RegExp): boolean => typeof tag === 'symbol' && pattern.test(tag.description!);

/** Whether the value is one of React's objects, of a kind that the pattern names. */
const isTagged = (value: unknown, pattern: RegExp): boolean => isTag(markOf(value, '$$typeof'), pattern);

const isElement: Test = (value) => isTagged(value, /^react\.(.*element|lazy)$/);

function isNode(value: unknown, depth: number, passedAt?: Map<unknown, number>): boolean {
  if (isObject(value)) {
    return isElement(value) || isTagged(value, /^react\.portal/) || isIterable(value) || isThenable(value);
  }
  if (!isArray(value)) return !isFunction(value) && typeof value !== 'symbol';
  if (passedAt && passedAt.get(value)! >= depth) return true;
  // The limit on depth ends the walk of an array that holds itself.
  const fits =
    depth <= MAX_DEPTH &&
    value.every((item) => isNode(item, depth + 1, isArray(item) ? (passedAt ??= new Map()) : undefined));
  passedAt?.set(value, depth);
  return fits;
}

export const namedTypes: Record<string, Test> = {
  string: isString,
  number: isNumber,
  float: isNumber,
  int: isInteger,
  integer: isInteger,
  bool: isBoolean,
  boolean: isBoolean,
  bigint: (value) => typeof value === 'bigint',
  symbol: (value) => typeof value === 'symbol',
  null: (value) => value === null,
  scalar: (value) => isString(value) || typeof value === 'number' || isBoolean(value),
  array: isArray,
  object: isObject,
  function: isFunction,
  callable: isFunction,
  iterable: isIterable,
  any: () => true,
  // Turbopack would keep this whole table for a call at load.
  node: (value) => safely(() => isNode(value, 0))(value),
  element: isElement,
  // `Fragment`, `Suspense` and their like are symbols.
  elementType: (value) =>
    isString(value) ||
    isFunction(value) ||
    isTag(value, /^react\./) ||
    isTagged(value, /^react\.(memo|forward_ref|lazy|context|provider|consumer|client)/),
};
