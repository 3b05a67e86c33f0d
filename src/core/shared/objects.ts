/** An object that is read by key. */
export type Data = Record<string, unknown>;

// Not `Object.hasOwn`: V8 compiles this form away inside a for-in loop.
export const hasOwn = (object: object, key: PropertyKey): boolean => Object.prototype.hasOwnProperty.call(object, key);

// A user's value may be a revoked Proxy, or one that throws at an unknown key. Asking what it is must not throw.

export function isArray(value: unknown): value is unknown[] {
  try {
    return Array.isArray(value);
  } catch {
    return false;
  }
}

/** A property that marks a value as being of some kind. */
export function markOf(value: unknown, key: PropertyKey): unknown {
  try {
    return (value as Record<PropertyKey, unknown> | undefined)?.[key];
  } catch {
    return undefined;
  }
}

export const isObject = (value: unknown): value is Data =>
  typeof value === 'object' && value !== null && !isArray(value);

/** Whether the value has an identity: it can be edited in place, and can keep other values alive. */
export const isReference = (value: unknown): value is object => Object(value) === value;

/** An object literal of this frame or another, and none of React's objects, whose mark is one that no JSON can hold. */
export function isPlain(value: unknown): value is Data {
  if (!isObject(value)) return false;
  try {
    const prototype: unknown = Object.getPrototypeOf(value);
    if (prototype !== Object.prototype && prototype && Object.getPrototypeOf(prototype)) return false;
    return !hasOwn(value, '$$typeof') || typeof value.$$typeof !== 'symbol';
  } catch {
    return false;
  }
}

/** An object whose contents are its fields: a plain one, or an instance of a user's class. Not a Date, a Map or a node. */
export function hasFields(value: unknown): value is Data {
  if (isPlain(value)) return true;
  try {
    return (
      Object.prototype.toString.call(value) === '[object Object]' &&
      !(Symbol.iterator in (value as Data) || '$$typeof' in (value as Data))
    );
  } catch {
    return false;
  }
}

/** The value of an own enumerable key. */
export const own = (object: Data, key: string): unknown =>
  Object.prototype.propertyIsEnumerable.call(object, key) ? object[key] : undefined;

/** An assignment for which `__proto__` is an ordinary key. */
export function put(object: Data, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/** As `put`, but `undefined` takes the key away: no result holds that. */
export function store(object: Data, key: string, value: unknown): void {
  if (value === undefined) delete object[key];
  else put(object, key, value);
}

/** Shallow equality. Order counts where it has a meaning, as among CSS properties or a record's entries. */
export function isSame(a: Data, b: Data, inOrder?: boolean): boolean {
  const keys = Object.keys(a);
  const others = Object.keys(b);
  return (
    keys.length === others.length &&
    keys.every((key, index) => (key === others[index] || (!inOrder && hasOwn(b, key))) && Object.is(a[key], b[key]))
  );
}

/** The old style if it has the same properties in the same order, and else the new one. */
export function reuseStyle(old: unknown, style: unknown): unknown {
  try {
    return isPlain(old) && isPlain(style) && isSame(old, style, true) ? old : style;
  } catch {
    return style;
  }
}

/** Copies an object's own enumerable keys, or those that pass the test. Over many shapes that is faster than spreading. */
export function pick(object: Data, test?: (key: string) => unknown, copy: Data = {}): Data {
  for (const key in object) if (hasOwn(object, key) && (!test || test(key))) put(copy, key, object[key]);
  return copy;
}

export const toList = <T>(value: T | readonly T[]): readonly T[] => (isArray(value) ? value : [value]) as T[];

export const concat = <T>(a: readonly T[] = [], b: readonly T[] = []): readonly T[] => [...a, ...b];
