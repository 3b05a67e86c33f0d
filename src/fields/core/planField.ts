import type { Options, Plan, WrittenField } from './behavior.js';
import { overlay } from './overlay.js';

/** Resolves a field under a name, over those of its form's defaults that its type has not removed. */
export function planField({ type, options }: WrittenField, name: string, defaults: Options): Plan {
  const known = Object.entries(defaults).filter(([option]) => type.resolver.isDefined(option));
  const given = { ...overlay(Object.fromEntries(known), options), name };
  return type['~behavior'].plan(type.resolver.resolve(given), given, defaults);
}
