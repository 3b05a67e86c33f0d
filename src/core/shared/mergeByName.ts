import { isPlain, own, pick, type Data } from './objects.js';

/** Whether two layers' values for this name are combined, with no merger. */
export const isMergedByName = (name: string): boolean => name === 'className' || name === 'style';

/** The higher style's keys come last, in their own order, as a later CSS property overrides an earlier one. */
function mergeStyles(lower: Data, higher: Data): Data {
  const isInHigher = (key: string): boolean => own(higher, key) !== undefined;
  return pick(
    higher,
    isInHigher,
    pick(lower, (key) => !isInHigher(key)),
  );
}

/** A wrapper hands on names that hold the theme's already, so those are not added again. */
function joinClassNames(lower: string, higher: string): string {
  const held = higher.split(/\s+/);
  const added = lower.split(/\s+/).filter((name) => !held.includes(name));
  return [...added, higher].filter(Boolean).join(' ');
}

/** Lays one layer's value over another's: class names are joined, styles merged by key, and else the higher wins. */
export function mergeByName(name: string, lower: unknown, higher: unknown): unknown {
  if (name === 'className' && typeof lower === 'string' && typeof higher === 'string')
    return joinClassNames(lower, higher);
  return name === 'style' && isPlain(lower) && isPlain(higher) ? mergeStyles(lower, higher) : higher;
}
