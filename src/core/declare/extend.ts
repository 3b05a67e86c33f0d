import { DECLARATION } from '../shared/keys.js';
import { concat } from '../shared/objects.js';
import { optionsOf, type Declaration } from './declaration.js';

/** An unlocked copy that shares nothing which a setter changes. */
export function copyDeclaration(source: Declaration, name: string | undefined = source.name): Declaration {
  const copy: Declaration = {
    ...source,
    name,
    options: new Map(optionsOf(source).map((option) => [option.name, { ...option }])),
    stages: { ...source.stages },
    plan: undefined,
    locked: false,
    removed: source.removed && new Map(source.removed),
  };
  return (copy[DECLARATION] = copy);
}

export function extend(source: Declaration, name?: string): Declaration {
  const copy = copyDeclaration(source, name);
  copy.ancestors = concat(source.ancestors, source.name ? [source.name] : []);
  source.locked = true;
  return copy;
}
