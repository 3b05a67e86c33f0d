/** An object that is read by key. */
export type Data = Record<string, unknown>;

// Not `Object.hasOwn`: V8 compiles this form away inside a for-in loop.
export const hasOwn = (object: object, key: string): boolean => Object.prototype.hasOwnProperty.call(object, key);

export const isObject = (value: unknown): value is Data =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** An object literal of this frame or another, and none of React's objects. */
export function isPlain(value: unknown): value is Data {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return (prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype)) && !value.$$typeof;
}

/** The value of an own enumerable key. */
export const own = (object: Data, key: string): unknown =>
  Object.prototype.propertyIsEnumerable.call(object, key) ? object[key] : undefined;

/** An assignment for which `__proto__` is an ordinary key. */
export function put(object: Data, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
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

export const isSameStyle = (a: unknown, b: unknown): boolean => isPlain(a) && isPlain(b) && isSame(a, b, true);

export const toList = <T>(value: T | readonly T[]): readonly T[] => (Array.isArray(value) ? value : [value as T]);
