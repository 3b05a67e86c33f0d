// From an object's layers to one given value for each name.
import { isMergedByName, mergeByName } from '../shared/mergeByName.js';
import { hasOwn, isPlain, own, pick, put, type Data } from '../shared/objects.js';
import { callMemoized } from './callbacks.js';
import type { Slot } from './plan.js';
import type { Layer, ObjectState, Source } from './state.js';

/** Whether the name is one that any component takes with no declaration. */
export const isAlwaysAllowed = (state: ObjectState, name: string): boolean =>
  !state.resolution.isStrict && !state.group && /^(children$|ref$|data-|aria-)/.test(name);

/** Whether an undeclared name passes with no issue. */
export function passes(state: ObjectState, name: string): boolean {
  const { removed, extras } = state.plan.declaration;
  return !removed?.has(name) && (extras === true || isAlwaysAllowed(state, name) || !!extras?.(name));
}

/** Only plain objects can be merged, so a value of any other shape hides the layers below it. */
export const createLayer = (value: unknown, source: Source, lower?: Layer): Layer => ({
  value,
  source,
  lower: lower && isPlain(lower.value) && isPlain(value) ? lower : undefined,
});

/** Lays a value over what lower layers gave. A group keeps its layers, and merges them later by its own options. */
function merge(state: ObjectState, slot: Slot, higher: unknown, source: Source): unknown {
  const { groups, merger } = slot.option;
  const lower = state.values[slot.index];
  if (!merger || lower === undefined) {
    return groups ? createLayer(higher, source, lower as Layer) : mergeByName(slot.name, lower, higher);
  }
  const value = callMemoized(state, slot, merger, groups ? (lower as Layer).value : lower, higher);
  return groups && value !== undefined ? createLayer(value, source) : value;
}

function takeUndeclared(state: ObjectState, name: string, value: unknown, source: Source): void {
  const { checker, isStrict } = state.resolution;
  const { removed, ignoreUndefined } = state.plan.declaration;
  // Unchecked props need the test only where a name could be dropped.
  if ((checker || ignoreUndefined || removed) && !passes(state, name)) {
    if (ignoreUndefined) return;
    checker?.undeclared(state, name, source);
    if (isStrict || removed?.has(name)) return;
  }
  // `createElement` copies props by assignment, which would make this key a prototype.
  if (name === '__proto__' && !isStrict) return;
  put(state.result, name, isMergedByName(name) ? mergeByName(name, own(state.result, name), value) : value);
}

/** The layers, with the value of each old name under its new one too. */
export function applyAliases(state: ObjectState, layer: Layer): Layer {
  const lower = layer.lower && applyAliases(state, layer.lower);
  const given = layer.value as Data;
  let input = given;
  for (const slot of state.plan.aliases) {
    const { option } = slot;
    const value = own(given, slot.name);
    if (value === undefined || own(input, option.aliasOf!) !== undefined) continue;
    if (input === given) input = pick(given);
    put(input, option.aliasOf!, option.map ? callMemoized(state, slot, option.map, value) : value);
  }
  return { value: input, source: layer.source, lower };
}

/** Writes a layer, and those below it, into the object's values and extras. */
export function applyLayers(state: ObjectState, { value: input, source, lower }: Layer): void {
  if (lower) applyLayers(state, lower);
  const { values } = state;
  const { slots } = state.plan;
  const { checker } = state.resolution;
  for (const name in input as Data) {
    if (!hasOwn(input as Data, name)) continue;
    const value = (input as Data)[name];
    if (value === undefined) continue;
    const slot = slots.get(name);
    if (slot === undefined) {
      takeUndeclared(state, name, value, source);
      continue;
    }
    const merged = (values[slot.index] = slot.merges ? merge(state, slot, value, source) : value);
    checker?.given(state, slot, merged);
  }
}
