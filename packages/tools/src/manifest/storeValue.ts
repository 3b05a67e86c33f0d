import { types } from 'node:util';
import type { Stored, Tagged } from './format.js';

type Fields = Record<string, unknown>;

const MAX_DEPTH = 100;

const tag = ($type: string, name?: string, value?: Stored): Tagged => ({
  $type,
  ...(name && { name }),
  ...(value !== undefined && { value }),
});

function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** The name of a tag, a component, or what `memo` and `forwardRef` wrap. */
function nameOf(type: unknown): string | undefined {
  if (typeof type === 'symbol') return type.description;
  if (Object(type) !== type) return typeof type === 'string' ? type : undefined;
  const { displayName, name, type: inner, render } = type as Fields;
  return nameOf(displayName || name || inner || render);
}

/** A date that was made while the modules loaded would differ at each run. */
function timeOf(date: Date): string {
  const time = date.getTime();
  return time >= Math.floor(performance.timeOrigin) && time <= Date.now() ? 'now' : (date.toJSON() ?? 'invalid');
}

function storeObject(object: object, around: readonly object[]): Stored {
  const inside = (value: unknown): Stored => storeValue(value, [...around, object]);
  const fieldsOf = (source: object): Stored =>
    Object.fromEntries(Object.entries(source).map(([key, value]) => [key, inside(value)]));
  const { $$typeof, type, props, toJSON } = object as Fields;

  if (Array.isArray(object)) return Array.from(object, inside);
  if (typeof $$typeof === 'symbol') {
    return props ? tag('element', nameOf(type), fieldsOf(props)) : tag('component', nameOf(object));
  }
  if (isPlain(object)) return '$type' in object ? tag('object', undefined, fieldsOf(object)) : fieldsOf(object);
  if (types.isDate(object)) return tag('instance', 'Date', timeOf(object));

  const name = object.constructor?.name;
  if (types.isRegExp(object)) return tag('instance', name, String(object));
  if (types.isMap(object) || types.isSet(object)) return tag('instance', name, Array.from(object, inside));
  if (typeof toJSON === 'function') return tag('instance', name, inside(toJSON.call(object)));
  // A client or a store would lead to much of the program, so only an instance's own scalars are kept.
  const scalars = Object.entries(object).filter(([, value]) => Object(value) !== value);
  return tag('instance', name, fieldsOf(Object.fromEntries(scalars)));
}

/** A value as the manifest holds it. What JSON lacks is tagged. */
export function storeValue(value: unknown, around: readonly object[] = []): Stored {
  switch (typeof value) {
    case 'string':
    case 'boolean':
      return value;
    case 'number':
      if (Object.is(value, -0)) return tag('number', undefined, '-0');
      return Number.isFinite(value) ? value : tag('number', undefined, String(value));
    case 'bigint':
      return tag('bigint', undefined, String(value));
    case 'undefined':
      return tag('undefined');
    case 'symbol':
    case 'function':
      return tag(typeof value, nameOf(value));
    case 'object':
      if (value === null) return null;
      if (around.includes(value)) return tag('circular');
      return around.length > MAX_DEPTH ? tag('deep') : storeObject(value, around);
  }
}
