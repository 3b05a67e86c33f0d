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

/** The option that a declared name gives a value to: itself, unless it is an alias. */
export function targetOf(owner: OptionSet, option: Option): Option {
  return optionOf(owner, option.aliasOf) ?? option;
}

/** The names that an option can be given under. Of two that are given, the earlier wins. */
export function namesOf({ options }: OptionSet, { name }: Option): string[] {
  return [name, ...options.filter(({ aliasOf }) => aliasOf === name).map((alias) => alias.name)];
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
