import { hasOwn, isPlain, own, type Data } from '../core/shared/objects.js';

const isComparable = (a: unknown, b: unknown): boolean =>
  Array.isArray(a) ? Array.isArray(b) : isPlain(a) && isPlain(b) && !hasOwn(a, 'current') && !hasOwn(b, 'current');

/** Deep equality of two sets of props. Below them it follows arrays, and plain objects that are no refs. */
function isEqual(props: Data, others: Data): boolean {
  // A list of work, not recursion, so that no depth overflows the stack. `met` ends cycles.
  const pairs: [Data, Data][] = [[props, others]];
  const met = new Map<Data, Set<Data>>();
  for (const [a, b] of pairs) {
    const partners = met.get(a) ?? new Set();
    if (partners.has(b)) continue;
    met.set(a, partners.add(b));
    const keys = Reflect.ownKeys(a) as string[];
    const otherKeys = Reflect.ownKeys(b);
    if (keys.length !== otherKeys.length) return false;
    for (const [index, key] of keys.entries()) {
      // Inside a prop, order may have a meaning, as among CSS properties or a record's entries.
      if (a === props ? !hasOwn(b, key) : key !== otherKeys[index]) return false;
      if (Object.is(a[key], b[key])) continue;
      if (!isComparable(a[key], b[key])) return false;
      pairs.push([a[key] as Data, b[key] as Data]);
    }
  }
  return true;
}

/** A provider's new `defaults`, in which each component's entry is the old one if their contents are equal. */
export function shareEntries(old: Data, next: Data): Data {
  const entries = Object.entries(next).map(([name, entry]) => {
    const earlier = own(old, name);
    return [name, earlier !== entry && isPlain(earlier) && isPlain(entry) && isEqual(earlier, entry) ? earlier : entry];
  });
  return Object.fromEntries(entries);
}
