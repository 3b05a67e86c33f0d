import { concat, pick } from '../shared/objects.js';
import { createDeclaration, hasDefault, type Declaration, type Option } from './declaration.js';

/** What `source` sets of an option wins, but groups add up. */
function mergeOption(known: Option, source: Option): Option {
  const { fallback, computed } = hasDefault(source) ? source : known;
  const groups = source.groups ? concat(known.groups, source.groups) : known.groups;
  const told = pick(source as never, (field) => source[field as keyof Option]);
  return { ...known, ...told, fallback, computed, groups };
}

/** Adds all that a resolver was told to another declaration. */
export function mergeDeclaration(target: Declaration, source: Declaration): Declaration {
  source.options.forEach((option, name) => {
    const known = target.options.get(name);
    target.options.set(name, known ? mergeOption(known, option) : { ...option });
  });
  source.removed?.forEach((level, name) => (target.removed ??= new Map()).set(name, level));
  Object.assign(target.stages, source.stages);
  if (source.rules) target.rules = concat(target.rules, source.rules);
  target.ancestors ??= source.ancestors;
  target.prototype ??= source.prototype;
  for (const field of ['extras', 'ignoreUndefined', 'propsType', 'presumed', 'lacksChecks'] as const) {
    target[field] = (source[field] ?? target[field]) as never;
  }
  return target;
}

export function extend(source: Declaration, name: string | undefined = source.name): Declaration {
  const copy = mergeDeclaration(createDeclaration(name), source);
  copy.ancestors = concat(source.ancestors, source.name ? [source.name] : []);
  copy.isGroup = source.isGroup;
  source.locked = true;
  return copy;
}
