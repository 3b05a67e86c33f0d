import { print } from '../print.js';

/** A part of a value. It is read only if it is shown, as a getter may be slow, or throw. */
export interface Entry {
  name: string;
  read(): unknown;
}

/** The parts of a list, a collection, an element or any other object, without listing them all. */
export interface Entries {
  size: number;
  at(index: number): Entry;
}

export function entriesOf(value: object): Entries {
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)) {
    const list = value as ArrayLike<unknown>;
    return { size: list.length, at: (index) => ({ name: `[${index}]`, read: () => list[index] }) };
  }
  if (value instanceof Set) return entriesOf([...value]);
  if (value instanceof Map) {
    const pairs = [...value];
    return { size: pairs.length, at: (index) => ({ name: print(pairs[index]![0]), read: () => pairs[index]![1] }) };
  }
  // The rest of an element is React's own.
  const holder: object = '$$typeof' in value ? Object(Reflect.get(value, 'props')) : value;
  const keys = Object.keys(holder);
  return { size: keys.length, at: (index) => ({ name: keys[index]!, read: () => Reflect.get(holder, keys[index]!) }) };
}
