import type { DescribedOption } from '../core/index.js';
import type { Definitions } from './definitions.js';
import { anyOf, anything, arrayOf, type JSONSchema } from './schema.js';

export type Types = NonNullable<DescribedOption['types']>;

/** A kind of JSON value. `'nodes'` and `items` stand for the arrays whose items are nodes, or are of those kinds. */
export type Kind =
  'null' | 'boolean' | 'integer' | 'number' | 'string' | 'object' | 'array' | 'nodes' | { items: Kind[] };

const EVERY_KIND: Kind[] = ['null', 'boolean', 'number', 'string', 'object', 'array'];
const NODE_KINDS: Kind[] = ['string', 'number', 'boolean', 'null', 'nodes'];

/** What JSON has of each type. It has nothing of the others, such as `'function'`. */
const KINDS = new Map<unknown, Kind[]>([
  ['any', EVERY_KIND],
  ['node', NODE_KINDS],
  ['null', ['null']],
  ['bool', ['boolean']],
  ['boolean', ['boolean']],
  ['int', ['integer']],
  ['integer', ['integer']],
  ['float', ['number']],
  ['number', ['number']],
  ['string', ['string']],
  ['elementType', ['string']],
  ['scalar', ['string', 'number', 'boolean']],
  ['object', ['object']],
  ['array', ['array']],
  ['iterable', ['array']],
  [Object, ['object', 'array']],
  [Array, ['array']],
]);

/** Reads a union such as `(string|int)[]|null` off the front of the tokens. The setter has checked its syntax. */
function readUnion(tokens: string[]): Kind[] {
  const union: Kind[] = [];
  do {
    const token = tokens.shift();
    let kinds = token === '(' ? readUnion(tokens) : (KINDS.get(token) ?? []);
    for (; tokens[0] === '[]'; tokens.shift()) kinds = [{ items: kinds }];
    union.push(...kinds);
  } while (tokens.shift() === '|');
  return union;
}

function kindsOfType(type: Types[number]): Kind[] {
  if (typeof type === 'string') return readUnion(type.match(/\w+|\[]|\S/g) ?? []);
  // A class with a test of its own for `instanceof` may take anything.
  return KINDS.get(type) ?? (type[Symbol.hasInstance] === Function[Symbol.hasInstance] ? [] : EVERY_KIND);
}

/** The kinds of JSON value that these types admit. */
export const kindsOf = (types: Types = ['any']): Kind[] => types.flatMap(kindsOfType);

export const isArrayKind = (kind: Kind): boolean => kind === 'array' || kind === 'nodes' || typeof kind === 'object';

export function hasKind(kinds: readonly Kind[], scalar: unknown): boolean {
  if (Number.isInteger(scalar) && kinds.includes('integer')) return true;
  return kinds.includes(scalar === null ? 'null' : (typeof scalar as Kind));
}

function schemaOfKind(kind: Kind, definitions: Definitions): JSONSchema {
  if (kind === 'nodes') {
    return definitions.refer(NODE_KINDS, 'nodes', () => schemaOfKind({ items: NODE_KINDS }, definitions));
  }
  if (typeof kind === 'string') return { type: kind };
  return arrayOf(schemaOfKinds(kind.items, definitions));
}

export function schemaOfKinds(kinds: readonly Kind[], definitions: Definitions): JSONSchema {
  if (EVERY_KIND.every((kind) => kinds.includes(kind))) return anything();
  return anyOf(kinds.map((kind) => schemaOfKind(kind, definitions)));
}
