import { isPlain, own, put } from '../shared/objects.js';

/** Lays one plain object over another, and merges what both give. Of other shapes the higher wins, if it is given. */
export function mergeByKey(
  lower: unknown,
  higher: unknown,
  merge: (key: string, lower: unknown, higher: unknown) => unknown,
): unknown {
  if (!isPlain(lower) || !isPlain(higher)) return higher === undefined ? lower : higher;
  const merged = { ...lower };
  for (const key of Object.keys(higher)) {
    if (higher[key] !== undefined) put(merged, key, merge(key, own(lower, key), higher[key]));
  }
  return merged;
}
