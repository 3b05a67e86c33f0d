// An edit comes back from the controls as JSON, less what that cannot hold. This puts those parts back.

type Fields = Record<string, unknown>;

const MAX_DEPTH = 50;

const isHidden = (value: unknown): boolean => typeof value === 'function' || typeof value === 'symbol';

/** Whether the editor shows a value's inside. */
const hasFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && /Object|Array/.test(Object.prototype.toString.call(value));

/** The rest of an element is React's own. */
const keysOf = (value: Fields): string[] =>
  '$$typeof' in value ? ['props'].filter((key) => key in value) : Object.keys(value);

/** Whether the editor would show the two alike. */
function looksSame(edited: unknown, before: unknown, depth: number): boolean {
  if (Object.is(edited, before) || depth > MAX_DEPTH) return true;
  if (typeof edited === 'function') return false;
  if (before instanceof Date) return JSON.stringify(edited) === JSON.stringify(before);
  if (isHidden(before)) return edited == null || typeof edited === 'object';
  if (!hasFields(before)) return Object(before) === before && hasFields(edited) && Object.keys(edited).length === 0;
  if (!hasFields(edited) || Array.isArray(edited) !== Array.isArray(before)) return false;
  const keys = new Set([...keysOf(before), ...('$$typeof' in before ? [] : keysOf(edited))]);
  return [...keys].every((key) => looksSame(edited[key], before[key], depth + 1));
}

/** For each edited item, the one that it was. Items may have been changed, added, removed or moved. */
function originsOf(edited: readonly unknown[], before: readonly unknown[], depth: number): unknown[] {
  const isSame = (item: unknown, other: unknown): boolean => looksSame(item, other, depth);
  const shorter = Math.min(edited.length, before.length);
  let [head, tail] = [0, 0];
  while (head < shorter && isSame(edited[head], before[head])) head++;
  while (head + tail < shorter && isSame(edited.at(-1 - tail), before.at(-1 - tail))) tail++;

  const [changed, candidates] = [edited, before].map((list) => list.slice(head, list.length - tail)) as [
    unknown[],
    unknown[],
  ];
  const moved = changed.map((item) => candidates.findIndex((other) => isSame(item, other)));
  const left = candidates.filter((_, index) => !moved.includes(index));
  const middle = changed.map((item, index) => {
    if (moved[index]! >= 0) return candidates[moved[index]!];
    const likeness = left.map((other) =>
      hasFields(item) && hasFields(other) ? keysOf(item).filter((key) => isSame(item[key], other[key])).length : 0,
    );
    // With none left it is new, but may be a copy.
    return left.splice(likeness.indexOf(Math.max(...likeness)), 1)[0] ?? before.find((other) => isSame(item, other));
  });
  return [...before.slice(0, head), ...middle, ...before.slice(before.length - tail)];
}

/** An edited value, with the functions, elements, dates and classes of the value that it was made from. */
export function keepHidden(edited: unknown, before: unknown, depth = 0): unknown {
  if (looksSame(edited, before, depth)) return before;
  if (before instanceof Date && typeof edited === 'string' && Date.parse(edited)) return new Date(edited);
  if (!hasFields(edited) || !hasFields(before) || Array.isArray(edited) !== Array.isArray(before)) return edited;
  if (Array.isArray(edited) && Array.isArray(before)) {
    const origins = originsOf(edited, before, depth + 1);
    return edited.map((item, index) => keepHidden(item, origins[index], depth + 1));
  }
  if ('$$typeof' in before) {
    const isOther = edited.type != null && typeof edited.type !== 'object' && edited.type !== before.type;
    return isOther || !edited.props ? edited : { ...before, props: keepHidden(edited.props, before.props, depth + 1) };
  }
  const keys = new Set([...Object.keys(edited), ...Object.keys(before).filter((key) => isHidden(before[key]))]);
  const fields = [...keys].map((key) => [key, keepHidden(edited[key], before[key], depth + 1)]);
  return Object.setPrototypeOf(Object.fromEntries(fields), Object.getPrototypeOf(before));
}
