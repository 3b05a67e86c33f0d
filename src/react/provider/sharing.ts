// Gives a provider's inline `defaults` or `allow` the identity of their last equal, so that no consumer re-renders.
import { hasOwn, isArray, isObject, isPlain, own, type Data } from '../../core/shared/objects.js';

export interface Shared {
  /** As it was given, and with each component's entry replaced by the old one if their contents are equal. */
  readonly given: Data;
  readonly entries: Data;
  /** What each entry held when it came. The entry itself may have been edited since. */
  readonly snapshots: ReadonlyMap<string, unknown[]>;
  /** How often one was. */
  readonly edits: number;
}

export const NOTHING: Data = {};

/** Arrays and plain objects count by their contents, but an object with `current` may be a ref. */
const isOpened = (value: unknown): value is Data => isArray(value) || (isPlain(value) && !hasOwn(value, 'current'));

/** All that a set of props holds, as one flat list. */
function snapshotOf(props: unknown): unknown[] {
  const snapshot: unknown[] = [isPlain(props) || props];
  // A list of work, not recursion, so that no depth overflows the stack. It also ends cycles.
  const numbers = new Map<Data, number>(isObject(props) ? [[props, 0]] : []);
  for (const [object, number] of numbers) {
    try {
      // Inside a prop, order may have a meaning, as among CSS properties or a record's entries.
      const keys = number ? (Reflect.ownKeys(object) as string[]) : Object.keys(object).sort();
      snapshot.push(isArray(object), keys.length);
      for (const key of keys) {
        const value = object[key];
        if (isOpened(value) && !numbers.has(value)) numbers.set(value, numbers.size);
        const nested = numbers.get(value as Data);
        snapshot.push(key, nested, nested ?? value);
      }
    } catch {
      // What cannot be looked into counts by its identity.
      snapshot.push(object);
    }
  }
  return snapshot;
}

const isSameList = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => Object.is(item, b[index]));

export function share(old: Shared | undefined, given: Data): Shared {
  if (old?.given === given) return old;
  const snapshots = new Map<string, unknown[]>();
  let edits = old?.edits ?? 0;
  let isEqual = old?.snapshots.size === Object.keys(given).length;
  const pairs = Object.entries(given).map(([name, entry]) => {
    const snapshot = snapshotOf(entry);
    const oldSnapshot = old?.snapshots.get(name);
    snapshots.set(name, snapshot);
    if (oldSnapshot) {
      const oldEntry = own(old!.entries, name);
      if (!isSameList(oldSnapshot, oldEntry === entry ? snapshot : snapshotOf(oldEntry))) edits++;
      else if (isSameList(oldSnapshot, snapshot)) return [name, oldEntry];
    }
    isEqual = false;
    return [name, entry];
  });
  return { given, entries: isEqual ? old!.entries : Object.fromEntries(pairs), snapshots, edits };
}
