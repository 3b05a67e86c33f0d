import { isDeepStrictEqual } from 'node:util';
import type { Component, Group, Option, Stored } from '../manifest/format.js';
import { printAllowed, printDeprecation, printValue } from '../manifest/print.js';
import { isTagged } from '../manifest/queries.js';
import { allowedBy, hadOnlyValidator, hasTypesBeyond, literalsBeyond } from './allowed.js';
import { Containment } from './compareShapes.js';
import { compareCounts, type Finding } from './change.js';

const MAX_LISTED = 10;
const NOT_FILLED = 'is now only checked by its type, and no longer filled in as a group.';

/** An option, with its group if it is one. */
export interface Side {
  component: Component;
  option: Option;
  group: Group | undefined;
}

const code = (value: Stored): string => `\`${printValue(value)}\``;

export function printList(values: Stored[]): string {
  const more = values.length > MAX_LISTED ? ` and ${values.length - MAX_LISTED} more` : '';
  return values.slice(0, MAX_LISTED).map(code).join(', ') + more;
}

function* compareAllowed(before: Side, after: Side): Generator<Finding> {
  const [old, next] = [allowedBy(before.option, before.group), allowedBy(after.option, after.group)];
  const [oldText, nextText] = [printAllowed(before.option, before.group), printAllowed(after.option, after.group)];
  const [lost, gained] = [literalsBeyond(old, next), literalsBeyond(next, old)];
  const isNarrowed = hasTypesBeyond(old, next);

  if (isNarrowed) yield ['breaking', `is narrowed from \`${oldText}\` to \`${nextText}\`.`];
  else if (lost.length > 0) yield ['breaking', `no longer takes ${printList(lost)}.`];
  if (isNarrowed) return;
  if (hasTypesBeyond(next, old)) yield ['compatible', `is widened from \`${oldText}\` to \`${nextText}\`.`];
  else if (gained.length > 0) yield ['compatible', `now takes ${printList(gained)}.`];
}

function* compareTypes(before: Side, after: Side): Generator<Finding> {
  const [old, next] = [before, after].map(({ option, group }) => printAllowed(option, group));
  const how = old === next ? `inside \`${old}\`` : `from \`${old}\` to \`${next}\``;
  const fits = (a: Side, b: Side): boolean => new Containment(a.component, b.component).ofOptions(a.option, b.option);
  if (!fits(before, after)) yield ['breaking', `is narrowed ${how}.`];
  else if (!fits(after, before)) yield ['compatible', `is widened ${how}.`];
}

/** A function's name says little: it may have been renamed, or be another function. */
function withoutFunctionNames(value: Stored): unknown {
  const isCode = (one: Stored): boolean => isTagged(one) && (one.$type === 'function' || one.$type === 'component');
  return JSON.parse(JSON.stringify(value, (_, one: Stored) => (isCode(one) ? { $type: 'function' } : one)));
}

function* compareDefaults(before: Option, after: Option): Generator<Finding> {
  const [old, next] = [before.default, after.default];
  if (after.computed && !before.computed) {
    yield ['review', `now has a computed default${old === undefined ? '' : `, in place of ${code(old)}`}.`];
  } else if (before.computed && !after.computed) {
    yield ['review', `loses its computed default${next === undefined ? '' : `, for ${code(next)}`}.`];
  } else if (old === undefined) {
    if (next !== undefined) yield ['compatible', `now has the default ${code(next)}.`];
  } else if (next === undefined) {
    yield ['breaking', `loses its default, ${code(old)}.`];
  } else if (!isDeepStrictEqual(old, next)) {
    const isAlike = isDeepStrictEqual(withoutFunctionNames(old), withoutFunctionNames(next));
    yield [isAlike ? 'review' : 'breaking', `changes its default from ${code(old)} to ${code(next)}.`];
  }
}

function* compareCallbacks(before: Option, after: Option): Generator<Finding> {
  for (const kind of ['predicate', 'schema']) {
    const countIn = ({ values = [] }: Option): number =>
      values.filter((one) => isTagged(one) && one.$type === kind).length;
    yield* compareCounts(`a ${kind}`, countIn(before), countIn(after));
  }
  yield* compareCounts('a normalizer', before.normalizers, after.normalizers);
  if (before.merger && !after.merger) yield ['breaking', "loses its merger, so a prop now replaces a theme's value."];
  if (after.merger && !before.merger) yield ['review', "gains a merger, so a prop no longer replaces a theme's value."];
}

function* compareValidators({ option, component }: Side, after: Side): Generator<Finding> {
  // Version 1 has no digests, and marks the validators that are now read as types too.
  if (option.validator && !component.checkDigests?.[option.name]) return;
  yield* compareCounts('a validator', Number(!!option.validator), Number(!!after.option.validator));
}

/** A theme's defaults for an ancestor skip an option whose default a descendant has set. */
function* compareOverrides({ overriddenBy: old }: Option, { overriddenBy: next }: Option): Generator<Finding> {
  if (next && !old)
    yield ['breaking', `gets its default from ${next}, so a theme for an ancestor no longer reaches it.`];
  if (old && !next) yield ['review', `no longer gets its default from ${old}, so a theme for an ancestor reaches it.`];
}

/** What changed of the values that an option takes and gives. The members of its group are left to the caller. */
export function* compareOptions(before: Side, after: Side): Generator<Finding> {
  const varies = ({ group }: Side): boolean => !!(group?.readsParent || group?.opaque);
  const isOfType = ({ option, group }: Side): boolean => !!(option.shape ?? group?.fromType);
  const areGroups = before.group && after.group && !before.option.shape && !after.option.shape;
  if (hadOnlyValidator(before.option)) {
    // What that took is unknown.
  } else if (!areGroups && (isOfType(before) || isOfType(after))) {
    yield* compareTypes(before, after);
  } else if (before.group && !after.group) {
    yield ['breaking', 'is no longer a group, so its options are gone.'];
  } else if (before.group && !before.group.opaque !== !after.group?.opaque) {
    yield ['review', 'cannot be compared, as one of its versions cannot be built without an input.'];
  } else {
    yield* compareAllowed(before, after);
    if (before.group && varies(before) !== varies(after)) {
      yield ['review', `${varies(after) ? 'now depends' : 'no longer depends'} on the options around it.`];
    }
  }
  if (before.group && !before.group.fromType && (after.group ? after.group.fromType : after.option.shape))
    yield ['review', NOT_FILLED];
  yield* compareDefaults(before.option, after.option);
  yield* compareOverrides(before.option, after.option);
  yield* compareCallbacks(before.option, after.option);
  yield* compareValidators(before, after);
}

export function* compareDeprecations(before: Option | undefined, after: Option): Generator<Finding> {
  const [old, next] = [before?.deprecated, after.deprecated];
  if (old && !next) yield ['compatible', 'is no longer deprecated.'];
  if (next && (!old || !old.conditional !== !next.conditional)) {
    yield ['compatible', `is ${printDeprecation(after, next)}`];
  }
}
