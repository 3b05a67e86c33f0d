import { isDeepStrictEqual } from 'node:util';
import type { Component, Group, Manifest, Option, OptionSet, Stored, Tagged } from './format.js';

export function componentOf({ components }: Manifest, name: string): Component | undefined {
  return Object.hasOwn(components, name) ? components[name] : undefined;
}

export function groupOf({ groups }: Component, { group }: Option): Group | undefined {
  return group === undefined ? undefined : groups?.[group];
}

export function optionOf({ options }: OptionSet, name: string | undefined): Option | undefined {
  return options.find((option) => option.name === name);
}

/** Where an alias puts its value: its option's name, and then any keys inside that. Empty for an option. */
export function aliasPathOf({ aliasOf, aliasPath }: Option): string[] {
  return aliasPath ?? (aliasOf === undefined ? [] : [aliasOf]);
}

/** The option that a declared name gives a value to: itself, unless it is an alias. */
export function targetOf(owner: OptionSet, option: Option): Option {
  return optionOf(owner, option.aliasOf) ?? option;
}

/** The names under which an option, or the part of it at an alias's path, can be given. The earlier of two wins. */
export function namesOf({ options }: OptionSet, option: Option): string[] {
  const { name, aliasOf = name, aliasPath } = option;
  const twins = options.filter((one) => one.aliasOf === aliasOf && isDeepStrictEqual(one.aliasPath, aliasPath));
  return [...(aliasPath ? [] : [aliasOf]), ...twins.map((alias) => alias.name)];
}

/** The group and the option in it that get a declared name's value, as far as the manifest knows them. */
export function destinationOf(component: Component, owner: OptionSet, option: Option): [OptionSet, Option] | undefined {
  let found: [OptionSet, Option] = [owner, targetOf(owner, option)];
  for (const key of aliasPathOf(option).slice(1)) {
    const group = groupOf(component, found[1]);
    const member = group && !group.prototype && !group.readsParent && optionOf(group, key);
    if (!member) return undefined;
    found = [group, targetOf(group, member)];
  }
  return found;
}

/** Whether the hook lets a prop of this name pass with no declaration. */
export function passesAsProp(name: string): boolean {
  return name === 'children' || name === 'ref' || /^(data|aria)-/.test(name);
}

export function isTagged(value: Stored | undefined): value is Tagged {
  return typeof value === 'object' && value !== null && '$type' in value;
}

/** Whether an allowed value stands for a predicate or a schema. */
export function isCheck(value: Stored): boolean {
  return isTagged(value) && (value.$type === 'predicate' || value.$type === 'schema');
}

export const takesList = ({ prototype }: Group): boolean => prototype === 'list' || prototype === true;

export const takesRecord = ({ prototype }: Group): boolean => prototype === 'record' || prototype === true;
