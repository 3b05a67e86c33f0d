// A theme is the same for every instance below its provider, so an unchecked mount need not apply it again.
import { isAlias } from '../../core/declare/declaration.js';
import type { Plan } from '../../core/resolve/plan.js';
import type { Layer } from '../../core/resolve/state.js';
import { mergeByName } from '../../core/shared/mergeByName.js';
import type { Data } from '../../core/shared/objects.js';

/** A plan's defaults under these layers. There are none if a name needs more: a callback, a group, a place as an extra. */
export function fold(plan: Plan, layer: Layer | undefined): unknown[] | undefined {
  if (!layer) return plan.defaults.slice();
  const values = fold(plan, layer.lower);
  for (const [name, value] of Object.entries(layer.value as Data)) {
    const slot = plan.slots.get(name);
    if (!values || !slot || slot.option.merger || slot.option.groups || isAlias(slot.option)) return;
    if (value !== undefined) values[slot.index] = mergeByName(name, values[slot.index], value);
  }
  return values;
}
