import { isPlain, type Data } from '../../../core/shared/objects.js';

const MAX_DEPTH = 8;

const isData = (value: unknown): value is Data => Array.isArray(value) || isPlain(value);

/**
 * Whether two values are equal as data. With `isLoose`, so are two that one line of a render could have made: functions
 * of one source text, or any two elements or instances.
 */
export function isAlike(a: unknown, b: unknown, isLoose: boolean, depth: number = 0): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (typeof a === 'function' && typeof b === 'function') return isLoose && String(a) === String(b);
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (!isData(a) || !isData(b) || depth === MAX_DEPTH) return isLoose;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isAlike(a[key], b[key], isLoose, depth + 1));
}
