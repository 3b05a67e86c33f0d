import { isDeepStrictEqual } from 'node:util';
import type { Option, OptionSet } from '../manifest/format.js';
import { aliasPathOf, namesOf, optionOf, passesAsProp, targetOf } from '../manifest/queries.js';
import { printList } from './compareOptions.js';
import { compareCounts, type Finding } from './change.js';

/** The two versions of a component or a group. */
export interface Versions {
  before: OptionSet;
  after: OptionSet;
  /** Whether they are a component's own options, among which the hook lets some undeclared names pass. */
  isRoot: boolean;
}

/** Whether an undeclared name may reach the result. */
function mayPass({ extras, removed }: OptionSet, name: string, isRoot: boolean): boolean {
  return !removed?.includes(name) && (!!extras || (isRoot && passesAsProp(name)));
}

/** Whether the old version may have taken any value under a name that it did not declare. */
export function tookUndeclared({ before, isRoot }: Versions, name: string): boolean {
  return !!before.ignoresUndeclared || mayPass(before, name, isRoot);
}

/** Whether every input that the old version took gives this option of the new one. */
export function wasAlwaysGiven({ before, after }: Versions, option: Option): boolean {
  const names = namesOf(after, option);
  return before.options.some((old) => {
    // A name that is gone has a finding of its own.
    const kept = old.mustBeGiven ? namesOf(before, old).filter((name) => optionOf(after, name)) : [];
    return kept.length > 0 && kept.every((name) => names.includes(name));
  });
}

/** Where the value that is given under a name ends up. */
export const placeOf = (option: Option): string[] =>
  option.aliasOf === undefined ? [option.name] : aliasPathOf(option);

/** What became of a name that was an alias, and is still declared. */
export function* compareAlias({ before, after }: Versions, old: Option, next: Option): Generator<Finding> {
  const target = targetOf(after, next);
  const oldTarget = optionOf(after, old.aliasOf);
  // Its option may itself have moved, and left an alias.
  const expected = oldTarget && [...placeOf(oldTarget), ...aliasPathOf(old).slice(1)];
  if (expected && !isDeepStrictEqual(expected, placeOf(next))) {
    // A map may have put the value at that path before.
    const verdict = (old.map ?? next.map) && expected[0] === target.name ? 'review' : 'breaking';
    yield [verdict, `is no longer an alias of \`${aliasPathOf(old).join('.')}\`.`];
    return;
  }
  if (next.aliasOf !== old.aliasOf) {
    yield [
      'compatible',
      next === target ? 'is now an option itself.' : `is now an alias of \`${placeOf(next).join('.')}\`.`,
    ];
  }
  yield* compareCounts('a map', Number(!!old.map), Number(!!next.map));
  if (old.map && next.map && !isDeepStrictEqual(old.map, next.map)) yield ['review', 'is mapped to other values.'];

  // The value of a name that loses is neither used nor checked.
  const [oldOrder, order] = [namesOf(before, old), namesOf(after, next)];
  const overtaken = oldOrder
    .slice(0, oldOrder.indexOf(old.name))
    .find((name) => order.indexOf(name) > order.indexOf(old.name));
  if (overtaken !== undefined) yield ['review', `now wins over \`${overtaken}\` where both are given.`];
}

/** What changed for undeclared names as a whole. */
export function* compareExtras({ before, after }: Versions): Generator<Finding> {
  if (before.extras !== after.extras) {
    if (!after.extras) yield ['breaking', 'no longer lets undeclared names pass.'];
    else if (after.extras === 'filtered') yield ['review', 'now has a filter for the undeclared names that pass.'];
    else if (before.extras) yield ['review', 'loses its filter, and lets all undeclared names pass.'];
    else yield ['compatible', 'now lets undeclared names pass.'];
  }
  if (before.extras === 'all' && after.extras === 'all' && !before.restProps !== !after.restProps) {
    if (after.restProps) yield ['breaking', 'lets undeclared names pass only in JSX, and not in `validate`.'];
    else yield ['compatible', 'now lets undeclared names pass in `validate` too.'];
  }
  const foreign = new Set([...(after.foreign?.split(' ') ?? []), ...after.options.map(({ name }) => name)]);
  const lost = before.foreign?.split(' ').filter((name) => !foreign.has(name)) ?? [];
  if (lost.length > 0) yield ['review', `no longer has the native props ${printList(lost)} in its type.`];
  if (!before.ignoresUndeclared === !after.ignoresUndeclared) return;
  if (after.ignoresUndeclared) yield ['compatible', 'now drops the undeclared names that do not pass.'];
  else if (after.extras !== 'all') yield ['breaking', 'now refuses the undeclared names that it dropped.'];
}

/** What changed for a name that neither version declares, and at least one has removed. */
export function* compareRemoved({ before, after, isRoot }: Versions, name: string): Generator<Finding> {
  const [passed, passes] = [mayPass(before, name, isRoot), mayPass(after, name, isRoot)];
  if (!after.removed?.includes(name)) {
    if (passes) yield ['compatible', 'is no longer removed, and may pass.'];
  } else if (passed) {
    yield ['breaking', 'is removed, and no longer passes.'];
  } else if (before.ignoresUndeclared && !after.ignoresUndeclared) {
    yield ['breaking', 'is now refused, where it was dropped.'];
  }
}
