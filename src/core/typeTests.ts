import { OptionDefinitionError } from './errors.js';
import { isObject, type Data } from './shared/objects.js';
import { print, suggest } from './wording.js';

export type Test = (value: unknown) => boolean;

/** A type as it is declared: an expression such as `'(string|int)[]'`, or a class. */
export type TypeSpec = string | (abstract new (...args: never[]) => unknown);

export const MAX_DEPTH = 100;

const isString: Test = (value) => typeof value === 'string';
const isNumber: Test = (value) => typeof value === 'number' && value === value;
const isBoolean: Test = (value) => typeof value === 'boolean';
const isFunction: Test = (value) => typeof value === 'function';
const isIterable: Test = (value) => !isString(value) && isFunction((value as Iterable<unknown>)?.[Symbol.iterator]);

/** Whether the value is one of React's objects, of a kind that the pattern names. */
function isTagged(value: unknown, pattern: RegExp): boolean {
  const tag = (value as Data | undefined)?.$$typeof;
  return typeof tag === 'symbol' && pattern.test(tag.description!);
}

const isElement: Test = (value) => isTagged(value, /^react\.(.*element|lazy)$/);

// The limit on depth ends the walk of an array that holds itself.
const isNode = (value: unknown, depth = 0): boolean =>
  Array.isArray(value)
    ? depth <= MAX_DEPTH && value.every((item) => isNode(item, depth + 1))
    : isObject(value)
      ? isElement(value) || isTagged(value, /^react\.portal/) || isIterable(value) || isFunction(value.then)
      : !isFunction(value) && typeof value !== 'symbol';

const named: Record<string, Test> = {
  string: isString,
  number: isNumber,
  float: isNumber,
  int: (value) => Number.isInteger(value),
  integer: (value) => Number.isInteger(value),
  bool: isBoolean,
  boolean: isBoolean,
  bigint: (value) => typeof value === 'bigint',
  symbol: (value) => typeof value === 'symbol',
  null: (value) => value === null,
  scalar: (value) => isString(value) || typeof value === 'number' || isBoolean(value),
  array: (value) => Array.isArray(value),
  object: isObject,
  function: isFunction,
  callable: isFunction,
  iterable: isIterable,
  any: () => true,
  node: isNode,
  element: isElement,
  // `Fragment`, `Suspense` and their like are symbols.
  elementType: (value) =>
    isString(value) ||
    isFunction(value) ||
    isTagged({ $$typeof: value }, /^react\./) ||
    isTagged(value, /^react\.(memo|forward_ref|lazy|context|provider|consumer|client)/),
};

const parsed = new Map<unknown, Test>();

const anyOf = (tests: Test[]): Test => tests.reduce((a, b) => (value) => a(value) || b(value));

// `findIndex`, unlike `every`, visits holes.
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.findIndex((item) => !test(item)) < 0;

function refuse(type: unknown, name: string, near = type): never {
  const hint = suggest(near, Object.keys(named));
  throw new OptionDefinitionError(`${print(type)}, given for \`${name}\`, is no type.${hint}`);
}

function parse(type: string, name: string): Test {
  const tokens = type.match(/\w+|\[]|\S/g) ?? [];
  const accept = (token: string): unknown => tokens[0] === token && tokens.shift();

  function union(): Test {
    const members: Test[] = [];
    do {
      const token = tokens.shift()!;
      let test = token === '(' ? union() : Object.hasOwn(named, token) ? named[token]! : refuse(type, name, token);
      if (token === '(' && !accept(')')) refuse(type, name);
      while (accept('[]')) test = listOf(test);
      members.push(test);
    } while (accept('|'));
    return anyOf(members);
  }

  const test = union();
  if (tokens.length) refuse(type, name);
  parsed.set(type, test);
  return test;
}

function testOf(type: TypeSpec, name: string): Test {
  if (typeof type === 'string') return parsed.get(type) ?? parse(type, name);
  // `'a' instanceof String` is false, so these classes would refuse what they are meant to admit.
  const isWrapper = ([String, Number, Boolean, BigInt, Symbol] as unknown[]).includes(type);
  if (isWrapper || !isFunction(type) || !type.prototype) refuse(type, name, type?.name);
  return (value) => value instanceof type;
}

/** One test that passes where any of the types does. `name` is the option's, for errors. */
export const compileTypes = (types: readonly TypeSpec[], name: string): Test =>
  anyOf(types.map((type) => testOf(type, name)));
