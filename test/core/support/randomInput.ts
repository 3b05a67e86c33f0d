import fc from 'fast-check';
import { copy, isPlain } from './data.js';

// Few values, so that a change often restores an earlier one.
const usual = fc.constantFrom(0, 1, 2, 'x', 'y', null, false, NaN, undefined, new Date(0));
const odd = fc.constantFrom(
  -0,
  '',
  1n,
  Symbol('odd'),
  Math.max,
  new Map(),
  { $$typeof: 1 },
  { then: 1 },
  { current: 1 },
);

export const leaf = fc.oneof({ arbitrary: usual, weight: 12 }, { arbitrary: odd, weight: 1 });

const sometimes = (arbitrary, oneIn) =>
  fc.oneof({ arbitrary: fc.constant([]), weight: oneIn - 1 }, { arbitrary: arbitrary.map((v) => [v]), weight: 1 });

/** An object that has each key of `shape`, given as `[arbitrary, n]`, one time in n. */
export const sparse = (shape) =>
  fc
    .tuple(...Object.values(shape).map(([arbitrary, oneIn]) => sometimes(arbitrary, oneIn)))
    .map((picks) => Object.fromEntries(Object.keys(shape).flatMap((key, at) => picks[at].map((v) => [key, v]))));

const orWrongShape = (arbitrary) => fc.oneof({ arbitrary, weight: 9 }, { arbitrary: leaf, weight: 1 });

export const style = sparse({ color: [leaf, 2], margin: [leaf, 2] });
export const listOf = (entry) => fc.array(orWrongShape(entry), { maxLength: 3 });
export const recordOf = (entry) => sparse({ one: [orWrongShape(entry), 2], two: [entry, 2] });

/** Input for the resolvers of randomResolver.ts, with `depth` levels of groups. */
export function input(depth = 2) {
  const inner = depth > 0 && input(depth - 1);
  return sparse({
    a: [leaf, 2],
    b: [leaf, 3],
    c: [leaf, 4],
    last: [leaf, 8],
    old: [leaf, 6],
    gone: [leaf, 10],
    extra: [leaf, 6],
    other: [leaf, 10],
    children: [leaf, 6],
    'data-id': [leaf, 10],
    className: [orWrongShape(fc.constantFrom('p', 'q', '')), 4],
    style: [orWrongShape(style), 4],
    // Deeper than any group that does not recurse.
    ...(!inner && { list: [fc.constantFrom([{}], [{ a: 1, list: [{ b: 'x' }, null] }]), 12] }),
    ...(inner && {
      group: [orWrongShape(inner), 2],
      oldGroup: [inner, 12],
      list: [orWrongShape(listOf(inner)), 3],
      record: [orWrongShape(recordOf(inner)), 3],
    }),
  });
}

/** `value` with one place, which `turns` picks, taken from `donor`. Whatever is off that path keeps its identity. */
export function graft(value, donor, [turn, ...turns]) {
  const bothLists = Array.isArray(value) && Array.isArray(donor);
  if (turn === undefined || !(bothLists || (isPlain(value) && isPlain(donor)))) return copy(donor);
  const keys = [...new Set([...Object.keys(value), ...Object.keys(donor)])];
  if (keys.length === 0) return copy(value);
  const key = keys[turn % keys.length];
  if (bothLists && !(key in value)) return [...value, donor[key]];
  if (bothLists && !(key in donor)) return turn % 2 ? value.slice(1) : value.toReversed();
  const changed = bothLists ? [...value] : { ...value };
  if (key in donor) changed[key] = graft(value[key], donor[key], turns);
  else delete changed[key];
  return changed;
}

/** Makes `value` equal to `donor`, keeping the identity of each object and array that both have. */
export function editInPlace(value, donor) {
  const bothLists = Array.isArray(value) && Array.isArray(donor);
  if (!bothLists && !(isPlain(value) && isPlain(donor))) return copy(donor);
  const old = { ...value };
  for (const key of Object.keys(value)) delete value[key];
  if (bothLists) value.length = 0;
  for (const key of Object.keys(donor)) value[key] = editInPlace(old[key], donor[key]);
  return value;
}
