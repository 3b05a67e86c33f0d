import type { Stored, StoredType } from '../manifest/format.js';
import { parseType, type TypeNode } from '../manifest/parseType.js';
import { isTagged } from '../manifest/queries.js';

type ClassType = Exclude<StoredType, string>;

/** All that some types admit. */
export interface TypeSet {
  /** Kinds of value that do not overlap, and that no type's name divides further. */
  kinds: string[];
  /** For each kind of array, what its items may be. */
  lists: TypeSet[];
  classes: ClassType[];
}

export const setOf = (kinds: string[], lists: TypeSet[] = []): TypeSet => ({ kinds, lists, classes: [] });

/** Object literals, with a prototype or without. */
export const PLAIN = ['plain', 'bare'];

const BOOLEANS = ['true', 'false'];
const NUMBERS = ['int', 'fraction'];
const SCALARS = ['string', ...BOOLEANS, ...NUMBERS, 'NaN'];
const OBJECTS = [...PLAIN, 'element', 'component', 'iterable', 'portal or promise', 'instance'];
const SYMBOLS = ['symbol', "React's symbol"];
const EMPTIES = ['null', 'undefined'];

export const ANY = setOf([...SCALARS, ...EMPTIES, ...SYMBOLS, ...OBJECTS, 'bigint', 'function']);
const NODE = setOf([...SCALARS, ...EMPTIES, 'bigint', 'element', 'iterable', 'portal or promise']);
ANY.lists.push(ANY);
NODE.lists.push(NODE);

const NAMED = new Map([
  ...['string', 'int', 'bigint', 'null', 'function', 'element'].map((name) => [name, setOf([name])] as const),
  ['integer', setOf(['int'])],
  ['number', setOf(NUMBERS)],
  ['float', setOf(NUMBERS)],
  ['bool', setOf(BOOLEANS)],
  ['boolean', setOf(BOOLEANS)],
  ['scalar', setOf(SCALARS)],
  ['symbol', setOf(SYMBOLS)],
  ['callable', setOf(['function'])],
  ['object', setOf(OBJECTS)],
  ['array', setOf([], [ANY])],
  ['iterable', setOf(['iterable'], [ANY])],
  ['elementType', setOf(['string', 'function', 'component', "React's symbol"])],
  ['node', NODE],
  ['any', ANY],
]);

const BUILT_IN_CLASSES = new Map([
  ['Array', setOf([], [ANY])],
  ['Function', setOf(['function'])],
  ['Object', setOf([...OBJECTS.filter((kind) => kind !== 'bare'), 'function'], [ANY])],
]);

const unionOf = (sets: TypeSet[]): TypeSet => ({
  kinds: sets.flatMap(({ kinds }) => kinds),
  lists: sets.flatMap(({ lists }) => lists),
  classes: sets.flatMap(({ classes }) => classes),
});

const setOfNode = (node: TypeNode): TypeSet =>
  typeof node === 'string' ? NAMED.get(node)! : setOf([], [unionOf(node.items.map(setOfNode))]);

function setOfType(type: StoredType): TypeSet {
  if (typeof type === 'string') return unionOf(parseType(type)!.map(setOfNode));
  return BUILT_IN_CLASSES.get(type.class) ?? { ...setOf([]), classes: [type] };
}

export const setOfTypes = (types: StoredType[]): TypeSet => unionOf(types.map(setOfType));

/** The smallest set that holds a value. */
export function setOfValue(value: Stored): TypeSet {
  if (typeof value === 'string') return setOf(['string']);
  if (typeof value === 'number') return setOf([Number.isInteger(value) ? 'int' : 'fraction']);
  if (typeof value === 'boolean' || value === null) return setOf([String(value)]);
  if (Array.isArray(value)) return setOf([], [unionOf(value.map(setOfValue))]);
  if (!isTagged(value) || value.$type === 'object') return setOf(['plain']);
  if (value.$type === 'instance') return setOfType({ class: value.name ?? '' });
  if (value.$type === 'symbol' && value.name?.startsWith('react.')) return setOf(["React's symbol"]);
  if (value.$type !== 'number') return setOf([value.$type]);
  return setOf([value.value === 'NaN' ? 'NaN' : value.value === '-0' ? 'int' : 'fraction']);
}

function holdsClass(set: TypeSet, type: ClassType): boolean {
  const lineage = [type.class, ...(type.extends ?? [])];
  if (set.classes.some((one) => lineage.includes(one.class))) return true;
  const builtIn = lineage.find((name) => BUILT_IN_CLASSES.has(name));
  if (builtIn) return isWithin(BUILT_IN_CLASSES.get(builtIn)!, set);
  const kind = type.iterable ? 'iterable' : lineage.includes('Promise') ? 'portal or promise' : 'instance';
  return set.kinds.includes(kind);
}

/** Whether `outer` admits all that `inner` does. */
export function isWithin(inner: TypeSet, outer: TypeSet): boolean {
  // These two hold lists of themselves, which would otherwise be followed without end.
  if (inner === outer || outer === ANY) return true;
  return (
    inner.kinds.every((kind) => outer.kinds.includes(kind)) &&
    inner.classes.every((type) => holdsClass(outer, type)) &&
    // Not several lists between them: `(string|int)[]` admits a mixed array, and `string[]|int[]` does not.
    inner.lists.every((items) => outer.lists.some((others) => isWithin(items, others)))
  );
}
