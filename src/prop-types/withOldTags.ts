// `prop-types` 15.8 knows an element by React 18's tag alone, so it refuses each of React 19's as a `node` or `element`.
import { isArray, markOf, type Data } from '../core/shared/objects.js';

const NEW_TAG = /* @__PURE__ */ Symbol.for('react.transitional.element');
const OLD_TAG = /* @__PURE__ */ Symbol.for('react.element');

/** An iterable of a user's own class may have no end. */
const MAX_ITEMS = 100_000;

/** What one object holds, and who holds it. */
interface Contents {
  readonly fields: [string, unknown][];
  /** Of an iterable that is no array. */
  readonly items: unknown[] | undefined;
  readonly holders: object[];
}

const isNewElement = (value: unknown): boolean => markOf(value, '$$typeof') === NEW_TAG;

function itemsOf(value: object): unknown[] | undefined {
  const iterator = !isArray(value) && (value as Partial<Iterable<unknown>>)[Symbol.iterator]?.();
  // Reading an iterator would use it up.
  if (!iterator || iterator === value) return;
  const items: unknown[] = [];
  const limit = value instanceof Set || value instanceof Map ? Infinity : MAX_ITEMS;
  for (let next = iterator.next(); !next.done && items.length < limit; next = iterator.next()) items.push(next.value);
  return items;
}

function contentsOf(value: object): Contents {
  try {
    if (isNewElement(value)) return { fields: [['props', (value as Data).props]], items: undefined, holders: [] };
    // React's other objects and the DOM lead to the whole app, and binary data holds no element.
    const isClosed = typeof markOf(value, '$$typeof') === 'symbol' || ArrayBuffer.isView(value) || isOfPage(value);
    if (!isClosed) return { fields: Object.entries(value), items: itemsOf(value), holders: [] };
  } catch {
    // What cannot be looked into stays as it is.
  }
  return { fields: [], items: undefined, holders: [] };
}

const isOfPage = (value: object): boolean =>
  value === globalThis || '_reactInternals' in value || ('nodeType' in value && 'ownerDocument' in value);

/** Every object that the props lead to. */
function explore(props: Data): Map<object, Contents> {
  const found = new Map<object, Contents>([[props, contentsOf(props)]]);
  for (const [holder, { fields, items = [] }] of found) {
    for (const value of [...fields.map((field) => field[1]), ...items]) {
      if (typeof value !== 'object' || !value) continue;
      if (!found.has(value)) found.set(value, contentsOf(value));
      found.get(value)!.holders.push(holder);
    }
  }
  return found;
}

function blankCopyOf(value: object): object {
  if (isNewElement(value)) return { ...value, $$typeof: OLD_TAG };
  if (isArray(value)) return new Array(value.length);
  return value instanceof Map
    ? new Map()
    : value instanceof Set
      ? new Set()
      : Object.create(Object.getPrototypeOf(value));
}

function fill(copy: object, { fields, items }: Contents, copyOf: (value: unknown) => unknown): void {
  const define = (key: PropertyKey, value: unknown): unknown =>
    Object.defineProperty(copy, key, {
      value,
      enumerable: typeof key === 'string',
      writable: true,
      configurable: true,
    });
  for (const [key, value] of fields) define(key, copyOf(value));
  if (!items) return;
  if (copy instanceof Map) for (const [key, value] of items as unknown[][]) copy.set(copyOf(key), copyOf(value));
  else if (copy instanceof Set) for (const item of items) copy.add(copyOf(item));
  else define(Symbol.iterator, () => items.map(copyOf).values());
}

function retag(props: Data): Data {
  const found = explore(props);
  // Only what leads to an element is copied: `oneOf` and its like compare the rest by identity.
  const copies = new Map<unknown, object>();
  for (const value of found.keys()) if (isNewElement(value)) copies.set(value, blankCopyOf(value));
  for (const value of copies.keys()) {
    for (const holder of found.get(value as object)!.holders) {
      if (!copies.has(holder)) copies.set(holder, blankCopyOf(holder));
    }
  }
  for (const [value, copy] of copies) fill(copy, found.get(value as object)!, (inner) => copies.get(inner) ?? inner);
  return (copies.get(props) ?? props) as Data;
}

/** The checker makes a new object of props for each resolution, and shows it to every validator. */
const retagged = /* @__PURE__ */ new WeakMap<Data, Data>();

/** A copy of the props in which each element, at any depth, bears the old tag. With none, the props themselves. */
export function withOldTags(props: Data): Data {
  if (!retagged.has(props)) retagged.set(props, retag(props));
  return retagged.get(props)!;
}
