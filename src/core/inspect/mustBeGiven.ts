import { isCheck } from '../shared/schema.js';
import { isPlain, own, type Data } from '../shared/objects.js';
import { compileTypes } from '../check/typeTests.js';
import { MAX_DEPTH } from '../shared/limits.js';
import type { DescribedGroup, DescribedOption, ResolverDescription } from './resolverDescription.js';

const hasType = ({ types, name }: DescribedOption, value: unknown): boolean =>
  !!types && compileTypes(types, name)(value);

const mayBeAllowed = ({ values }: DescribedOption, value: unknown): boolean =>
  !values || values.includes(value) || values.some(isCheck);

function mayPassUndeclared({ extras, restProps, ignoresUndeclared, removed }: DescribedGroup, name: string): boolean {
  return ignoresUndeclared || (extras !== 'none' && !restProps && !removed.includes(name));
}

/** Sets `mustBeGiven` on each option. No callback is run: whatever one would decide counts as passing. */
export function markMustBeGiven({ options, groups }: ResolverDescription): void {
  const settled = new Set<DescribedOption>();

  function mustBeGiven(option: DescribedOption): boolean {
    if (!settled.has(option)) {
      settled.add(option);
      // An absent group that leads back to itself never ends, and so is refused.
      option.mustBeGiven = true;
      option.mustBeGiven = !mayBeAbsent(option);
    }
    return option.mustBeGiven;
  }

  function mayBeAbsent(option: DescribedOption): boolean {
    if (option.computed) return true;
    if (option.defaultValue !== undefined) return mayTake(option, option.defaultValue, 0);
    if (option.required || option.group === undefined || groups[option.group]!.fromType) return !option.required;
    return mayTake(option, groups[option.group]!.prototype === 'list' ? [] : {}, 0);
  }

  function mayTake(option: DescribedOption, value: unknown, depth: number): boolean {
    if (option.group === undefined) return (!option.types || hasType(option, value)) && mayBeAllowed(option, value);
    const group = groups[option.group]!;
    const { prototype } = group;
    const isList = Array.isArray(value);
    // The compiler has held the default against the type.
    if (group.fromType || (option.shape && Object(value) !== value)) return true;
    if ((group.readsParent || group.opaque) && (isList || isPlain(value))) return true;
    const hasShape = isList ? prototype === 'list' || prototype === true : prototype !== 'list' && isPlain(value);
    if (!hasShape) return hasType(option, value) && mayBeAllowed(option, value);

    const given = isList ? [...value] : Object.values(value as Data).filter((entry) => entry !== undefined);
    // The allowed values see the resolved group, which is a new object.
    return (
      mayBeAllowed(option, {}) && (prototype ? given : [value]).every((entry) => mayTakeEntry(group, entry, depth))
    );
  }

  function mayTakeEntry(group: DescribedGroup, entry: unknown, depth: number): boolean {
    if (!isPlain(entry) || depth > MAX_DEPTH) return false;
    const isGiven = ({ name }: DescribedOption): boolean => own(entry, name) !== undefined;
    const isUndeclared = (name: string): boolean => !group.options.some((option) => option.name === name);
    const strangers = Object.keys(entry).filter((name) => entry[name] !== undefined && isUndeclared(name));
    return (
      strangers.every((name) => mayPassUndeclared(group, name)) &&
      group.options.every((option) => {
        if (option.aliasOf !== undefined) return true;
        const given = [option, ...group.options.filter(({ aliasOf }) => aliasOf === option.name)].find(isGiven);
        return given ? !!given.map || mayTake(option, entry[given.name], depth + 1) : !mustBeGiven(option);
      })
    );
  }

  for (const owner of [{ options }, ...Object.values(groups)]) owner.options.forEach(mustBeGiven);
}
