// The core has the like, but the addon may import only the library's public entry.

/** Plain as the library means it: from any frame, and no React element. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null || '$$typeof' in value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function own(holder: unknown, key: string): unknown {
  return typeof holder === 'object' && holder && Object.hasOwn(holder, key)
    ? (holder as Record<string, unknown>)[key]
    : undefined;
}
