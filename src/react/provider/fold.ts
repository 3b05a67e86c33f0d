// A theme is the same for every instance below its provider, so an unchecked mount need not apply it again.
import { isAlias, type Declaration } from '../../core/declare/declaration.js';
import { planOf, type Plan } from '../../core/resolve/plan.js';
import type { Layer } from '../../core/resolve/state.js';
import { mergeByName } from '../../core/shared/mergeByName.js';
import type { Data } from '../../core/shared/objects.js';
import type { Scope, Start } from './scope.js';

/** A plan's defaults under these layers. There are none if a name needs more: a callback, a group, a place as an extra. */
function fold(plan: Plan, layer: Layer | undefined): unknown[] | undefined {
  if (!layer) return plan.defaults.slice();
  const values = fold(plan, layer.lower);
  for (const [name, value] of Object.entries(layer.value as Data)) {
    const slot = plan.slots.get(name);
    if (!values || !slot || slot.option.merger || slot.option.groups || isAlias(slot.option)) return;
    if (value !== undefined) values[slot.index] = mergeByName(name, values[slot.index], value);
  }
  return values;
}

/** Finds where a component's resolution starts under a scope, once for each resolver and name. */
export function createStartOf(layersFor: Scope['layersFor']): (declaration: Declaration, name?: string) => Start {
  const starts = new WeakMap<Declaration, Start & { readonly name: string | undefined }>();
  return (declaration, name) => {
    let start = starts.get(declaration);
    if (!start || start.name !== name) {
      const plan = planOf(declaration);
      const layer = layersFor(declaration, name);
      const values = fold(plan, layer);
      starts.set(declaration, (start = { name, plan, values, layer: values ? undefined : layer }));
    }
    return start;
  };
}
