import { isDeepStrictEqual } from 'node:util';
import type { Group, Option, Stored } from '../manifest/format.js';
import { isCheck, isTagged, takesList, takesRecord } from '../manifest/queries.js';
import { ANY, isWithin, PLAIN, setOf, setOfTypes, setOfValue, type TypeSet } from './typeSets.js';

/** What an option takes, apart from what its group asks of the members. */
export interface Allowed {
  /** The shapes in which a group is resolved. */
  shapes: string[];
  /** The types of all other values. */
  types: TypeSet;
  /** The listed values, if it has allowed values at all. */
  literals: Stored[] | undefined;
  /** How many predicates and schemas may admit more. */
  checks: number;
}

export function allowedBy({ types, values }: Option, group: Group | undefined): Allowed {
  const literals = values?.filter((value) => !isCheck(value));
  const checks = values?.filter(isCheck).length ?? 0;
  if (!group) return { shapes: [], types: types ? setOfTypes(types) : ANY, literals, checks };

  const { kinds, lists, classes } = setOfTypes(types ?? []);
  const shapes = [!group.prototype && 'group', takesList(group) && 'list', takesRecord(group) && 'record'];
  return {
    // A resolved group is a new object, which no listed value equals.
    shapes: literals && checks === 0 ? [] : shapes.filter((shape) => shape !== false),
    types: {
      kinds: group.prototype === 'list' ? kinds : kinds.filter((kind) => !PLAIN.includes(kind)),
      lists: takesList(group) ? [] : lists,
      classes,
    },
    literals,
    checks,
  };
}

export function isUnchecked(option: Option, group: Group | undefined): boolean {
  if (option.shape) return option.shape.loose === true;
  return !option.values && !option.validator && isWithin(ANY, allowedBy(option, group).types);
}

/** Equal for values that an option does not tell apart. */
function keyOf(value: Stored): unknown {
  return isTagged(value) && value.$type === 'number' && value.value === '-0' ? 0 : value;
}

/** The values that `first` lists and takes, and `second` does not take, as far as can be seen. */
export function literalsBeyond(first: Allowed, second: Allowed): Stored[] {
  const listed = new Set(second.literals?.map(keyOf));
  const isListed = (value: Stored): boolean =>
    listed.has(keyOf(value)) || (typeof value === 'object' && [...listed].some((one) => isDeepStrictEqual(one, value)));
  // A check that is new may have taken the place of the listed values.
  const isOpen = !second.literals || second.checks > first.checks;
  return (first.literals ?? []).filter((value) => {
    const type = setOfValue(value);
    return isWithin(type, first.types) && !(isWithin(type, second.types) && (isOpen || isListed(value)));
  });
}

/** Whether `first` takes more than its listed values that `second` does not take, as far as can be seen. */
export function hasTypesBeyond(first: Allowed, second: Allowed): boolean {
  if (first.shapes.some((shape) => !second.shapes.includes(shape))) return true;
  if (first.literals && first.checks === 0) return false;
  if (!isWithin(first.types, second.types)) return true;
  if (first.checks > 0 || second.checks > 0 || !second.literals) return false;
  // Only `bool` and `null` can be listed in full.
  const listed = second.literals.filter((value) => value === null || typeof value === 'boolean');
  return !isWithin(first.types, setOf(listed.map(String)));
}

export const hadOnlyValidator = ({ validator, types, values, shape, group }: Option): boolean =>
  !!validator && !types && !values && !shape && !group;
