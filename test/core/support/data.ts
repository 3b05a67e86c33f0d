export const isPlain = (value) =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** A deep copy of plain objects and arrays: what writing the same literal again gives. */
export function copy(value) {
  if (Array.isArray(value)) return value.map(copy);
  return isPlain(value) ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)])) : value;
}

export function deepFreeze(value) {
  if (Array.isArray(value) || isPlain(value)) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** Text that depends on all of a value, but not on the order of its keys. */
export function digest(value) {
  if (Array.isArray(value)) return `[${value.map(digest)}]`;
  if (!isPlain(value)) return String(value);
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  return `{${keys.sort().map((key) => `${key}:${digest(value[key])}`)}}`;
}

/** `leaf` under `levels` objects, each holding the next at `key`. */
export function nest(key, levels, leaf = {}) {
  let value = leaf;
  for (let level = 0; level < levels; level++) value = { [key]: value };
  return value;
}
