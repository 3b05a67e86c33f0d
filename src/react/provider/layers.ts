import type { Declaration } from '../../core/declare/declaration.js';
import { concat, own, pick, type Data } from '../../core/shared/objects.js';
import type { Layer } from '../../core/stages/state.js';
import type { Scope } from './scope.js';

/** An ancestor's defaults, less the options that a descendant has removed or given a default of its own. */
function inherit(defaults: Data, { options, removed }: Declaration, level: number): Data {
  const isOverridden = (name: string | undefined): boolean =>
    name !== undefined && Math.max(removed?.get(name) ?? 0, options.get(name)?.level ?? 0) > level;
  return pick(defaults, (name) => !isOverridden(name) && !isOverridden(options.get(name)?.aliasOf));
}

function stack(providers: readonly Data[], declaration: Declaration, name: string | undefined): Layer | undefined {
  const lineage = concat(declaration.ancestors, [name]);
  let layer: Layer | undefined;
  providers.forEach((provider, index) => {
    lineage.forEach((member, level) => {
      if (member === undefined || lineage.includes(member, level + 1)) return;
      const defaults = own(provider, member) as Data | null | undefined;
      if (!defaults || providers.slice(index).some((inner) => own(inner, member) === null)) return;
      layer = { value: inherit(defaults, declaration, level), source: 'provider', lower: layer };
    });
  });
  return layer;
}

/** Finds what the providers' `defaults` give a component, once for each resolver and name. */
export function createLayersFor(providers: readonly Data[]): Scope['layersFor'] {
  const cache = new WeakMap<Declaration, Map<string | undefined, Layer | undefined>>();
  return (declaration, name) => {
    let byName = cache.get(declaration);
    if (!byName) cache.set(declaration, (byName = new Map()));
    if (!byName.has(name)) byName.set(name, stack(providers, declaration, name));
    return byName.get(name);
  };
}
