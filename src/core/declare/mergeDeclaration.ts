import { DECLARATION } from '../shared/keys.js';
import { concat, type Data } from '../shared/objects.js';
import type { Builder } from './Builder.js';
import { declarationOf, hasDefault, type Declaration } from './declaration.js';

/** Adds all that `source` was told to a resolver. Where both know an option, what `source` sets of it wins. */
export function mergeDeclaration<T extends Builder>(resolver: T, source: Declaration): T {
  const target = resolver[DECLARATION];
  for (const [name, option] of source.options) {
    const known = target.options.get(name);
    if (!known) {
      target.options.set(name, { ...option });
      continue;
    }
    const { groups, fallback, computed, ...rest } = option;
    for (const [field, value] of Object.entries(rest)) if (value) (known as unknown as Data)[field] = value;
    if (hasDefault(option)) {
      known.fallback = fallback;
      known.computed = computed;
    }
    for (const group of groups ?? []) resolver.setOptions(name, group);
  }
  for (const [name, level] of source.removed ?? []) (target.removed ??= new Map()).set(name, level);
  if (source.rules) target.rules = concat(target.rules, source.rules);
  target.ancestors ??= source.ancestors;
  target.extras = source.extras ?? target.extras;
  target.ignoreUndefined = source.ignoreUndefined ?? target.ignoreUndefined;
  target.prototype ??= source.prototype;
  return resolver;
}

/** Fills a blank resolver from the callbacks and resolvers that `setOptions` was given. */
export function declareGroup(nested: Builder, sources: readonly unknown[], parent: Data): Declaration {
  const declaration = nested[DECLARATION];
  declaration.isGroup = true;
  for (const source of sources) {
    const made = declarationOf(typeof source === 'function' ? source(nested, parent) : source);
    if (made && made !== declaration) mergeDeclaration(nested, made);
  }
  declaration.locked = true;
  return declaration;
}
