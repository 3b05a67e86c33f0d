// From an object's layers to one given value for each name.
import { isMergedByName, mergeByName } from '../shared/mergeByName.js';
import { hasOwn, isPlain, isSameStyle, own, put, type Data } from '../shared/objects.js';
import { callPure, type Memo } from './memo.js';
import type { Slot } from './plan.js';
import type { Layer, ObjectState, Source } from './state.js';

/** Whether the name is one that any component takes with no declaration. */
export const isAlwaysAllowed = ({ resolution, group }: ObjectState, name: string): boolean =>
  resolution.mode === 'props' && !group && /^(children$|ref$|data-|aria-)/.test(name);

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
function mergeInto(state: ObjectState, slot: Slot, higher: unknown, source: Source): void {
  const { index, name, option } = slot;
  const lower = state.values[index];
  const merger = lower !== undefined && option.merger;
  let value = higher;
  if (merger) value = callPure(state, slot, merger, lower, higher);
  else if (!option.groups) value = mergeByName(name, lower, higher);
  state.values[index] = value;
  if (!option.groups) return;
  const layers = (state.groupLayers ??= []);
  layers[index] = value === undefined ? value : createLayer(value, source, merger ? undefined : layers[index]);
}

function takeUndeclared(state: ObjectState, name: string, value: unknown, source: Source): void {
  const { result, resolution } = state;
  const { checker, mode } = resolution;
  const { removed, ignoreUndefined } = state.plan.declaration;
  // Unchecked props need the test only where a name could be dropped.
  if ((checker || ignoreUndefined || removed) && !passes(state, name)) {
    if (ignoreUndefined) return;
    checker?.undeclared(state, name, source);
    if (mode === 'strict' || removed?.has(name)) return;
  }
  // `createElement` copies props by assignment, which would make this key a prototype.
  if (name === '__proto__' && mode === 'props') return;
  put(result, name, isMergedByName(name) ? mergeByName(name, own(result, name), value) : value);
}

/** The input, with the value of each old name under its new one too. */
function applyAliases(state: ObjectState, given: Data): Data {
  let input = given;
  for (const slot of state.plan.aliases) {
    const { aliasOf, map } = slot.option;
    const value = own(given, slot.name);
    if (value === undefined || own(input, aliasOf!) !== undefined) continue;
    if (input === given) input = { ...given };
    put(input, aliasOf!, map ? callPure(state, slot, map, value) : value);
  }
  return input;
}

/** Writes a layer, and those below it, into the object's values and extras. */
export function applyLayers(state: ObjectState, { value: given, source, lower }: Layer): void {
  if (lower) applyLayers(state, lower);
  const { plan, values } = state;
  const { slots } = plan;
  const { checker } = state.resolution;
  const input = plan.aliases.length ? applyAliases(state, given as Data) : (given as Data);
  checker?.layer(state, input, source);
  for (const name in input) {
    if (!hasOwn(input, name)) continue;
    const value = input[name];
    if (value === undefined) continue;
    const slot = slots.get(name);
    if (slot === undefined) {
      takeUndeclared(state, name, value, source);
    } else {
      if (slot.merges) mergeInto(state, slot, value, source);
      else values[slot.index] = value;
      checker?.given(state, slot, values[slot.index]);
    }
  }
}

/** Swaps an incoming `style` for the last one if their keys are equal, before any callback reads it. */
export function keepStyle({ plan, values, result, lastMemo }: ObjectState, memo: Memo): void {
  const slot = plan.slots.get('style');
  const style = slot ? values[slot.index] : result.style;
  if (style === undefined || slot?.option.groups) return;
  memo.style = isSameStyle(lastMemo?.style, style) ? lastMemo!.style : style;
  if (slot) values[slot.index] = memo.style;
  else result.style = memo.style;
}
