// From declared types, such as `'(string|int)[]'` or a class, to a test.
import type { TypeSpec } from '../declare/declaration.js';
import { OptionDefinitionError } from '../issues/errors.js';
import { fail } from '../issues/misuse.js';
import { isArray, markOf } from '../shared/objects.js';
import { namedTypes, safely, type Test } from './namedTypes.js';

type Class = Exclude<TypeSpec, string>;

/** A group's callback may make its types from input, so there is no end to them. */
const MAX_PARSED = 1000;

const parsed = /* @__PURE__ */ new Map<string, Test>();

const anyOf = (tests: Test[]): Test => tests.reduce((a, b) => (value, passed) => a(value, passed) || b(value, passed));

const listOf = (test: Test): Test =>
  safely((value, passed) => {
    if (!isArray(value)) return false;
    if (passed?.get(value) === test) return true;
    // `findIndex`, unlike `every`, visits holes.
    const fits = value.findIndex((item) => !test(item, isArray(item) ? (passed ??= new Map()) : undefined)) < 0;
    if (fits) passed?.set(value, test);
    return fits;
  });

function refuse(type: unknown, name: string, part = type): never {
  fail(OptionDefinitionError, 'unknownType', name, type, part, Object.keys(namedTypes));
}

function parse(type: string, name: string): Test {
  const tokens = type.match(/\w+|\[]|\S/g) ?? [];
  const accept = (token: string): unknown => tokens[0] === token && tokens.shift();

  function union(): Test {
    const members: Test[] = [];
    do {
      const token = tokens.shift()!;
      if (token !== '(' && !Object.hasOwn(namedTypes, token)) refuse(type, name, token);
      let test = token === '(' ? union() : namedTypes[token]!;
      if (token === '(' && !accept(')')) refuse(type, name);
      while (accept('[]')) test = listOf(test);
      members.push(test);
    } while (accept('|'));
    return anyOf(members);
  }

  const test = union();
  if (tokens.length) refuse(type, name);
  if (parsed.size >= MAX_PARSED) parsed.clear();
  parsed.set(type, test);
  return test;
}

/** Whether the value is of another frame's copy of a built-in class, which has the same name and source text. */
function isForeignInstance(value: unknown, type: Class): boolean {
  if (typeof value !== 'object' || value instanceof Object || markOf(globalThis, type.name) !== type) return false;
  for (let link = value; link; link = Object.getPrototypeOf(link)) {
    const { constructor } = Object.getPrototypeOf(link) ?? {};
    if (typeof constructor === 'function' && `${constructor}` === `${type}`) return true;
  }
  return false;
}

/** `name` is the option's, for errors. */
export function testOfType(type: TypeSpec, name: string): Test {
  if (typeof type === 'string') return parsed.get(type) ?? parse(type, name);
  // `'a' instanceof String` is false, so these classes would refuse what they are meant to admit.
  const isWrapper = ([String, Number, Boolean, BigInt, Symbol] as unknown[]).includes(type);
  if (isWrapper || typeof type !== 'function' || !type.prototype) refuse(type, name, markOf(type, 'name'));
  return safely((value) => value instanceof type || isForeignInstance(value, type));
}

/** One test that passes where any of the types does. */
export const compileTypes = (types: readonly TypeSpec[], name: string): Test =>
  types.length === 1 ? testOfType(types[0]!, name) : anyOf(types.map((type) => testOfType(type, name)));
