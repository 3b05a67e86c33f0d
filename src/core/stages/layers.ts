// The layers of a group or an entry, taken from those of the object around it.
import { hasFields, own, type Data } from '../shared/objects.js';
import type { Layer, Source } from './state.js';

/** Only objects of fields can be merged, so a value of any other shape hides the layers below it. */
export const createLayer = (value: unknown, source: Source, lower?: Layer): Layer => ({
  value,
  source,
  lower: lower && hasFields(lower.value) && hasFields(value) ? lower : undefined,
});

/** What each layer of an object gives one name. */
export function layersOf(layer: Layer, name: string): Layer | undefined {
  const lower = layer.lower && layersOf(layer.lower, name);
  const value = own(layer.value as Data, name);
  return value === undefined ? lower : createLayer(value, layer.source, lower);
}

export function keysOf({ value, lower }: Layer): string[] {
  return [...(lower ? keysOf(lower) : []), ...Object.keys(value as Data)];
}
