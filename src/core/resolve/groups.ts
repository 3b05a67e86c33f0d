// Resolves a group: one nested object, or a list or record of them.
import { isArray, isPlain, isSame, put, type Data } from '../shared/objects.js';
import { ABSENT, isExcessive } from './bounds.js';
import { planGroup } from './groupPlans.js';
import { createLayer } from './layers.js';
import { attachMemo, type GroupMemo } from './memo.js';
import type { Plan, Slot } from './plan.js';
import { createObjectState, type Layer, type ObjectState } from './state.js';

/** Resolves a plain group, or with a `key` one entry. */
type ResolveMember = (layer: Layer, key?: string | number) => unknown;

// Spreading turns the holes into entries.
const resolveList = (layer: Layer, resolveMember: ResolveMember): unknown[] =>
  [...(layer.value as unknown[])].map((entry, index) => resolveMember(createLayer(entry, layer.source), index));

/** The layers of each of a record's entries. */
function entriesOf(layer: Layer): Map<string, Layer> {
  const entries = layer.lower ? entriesOf(layer.lower) : new Map<string, Layer>();
  for (const [key, entry] of Object.entries(layer.value as Data)) {
    if (entry !== undefined) entries.set(key, createLayer(entry, layer.source, entries.get(key)));
  }
  return entries;
}

function resolveRecord(layer: Layer, resolveMember: ResolveMember): Data {
  const result: Data = {};
  for (const [key, entry] of entriesOf(layer)) put(result, key, resolveMember(entry, key));
  return result;
}

/** Resolves a group from its layers, from its default or from nothing. A value of another shape comes back as it is. */
export function resolveGroup(parent: ObjectState, slot: Slot, layer: Layer): unknown {
  const { resolution } = parent;
  const { checker } = resolution;
  const refuse: ResolveMember = (refused, key) => {
    checker?.refused(parent, slot, refused, key);
    return refused.value;
  };
  if (layer.value !== undefined && !isArray(layer.value) && !isPlain(layer.value)) return refuse(layer);

  const lastMemo = parent.lastMemo?.groups?.get(slot.name);
  const declared = planGroup(parent, slot, lastMemo?.declared);
  if (checker?.blocks(parent)) return;
  const plan = declared.result as Plan;
  const memo: GroupMemo | undefined = parent.memo && { declared, entries: new Map(), result: undefined };
  if (memo) (parent.memo!.groups ??= new Map()).set(slot.name, memo);

  const resolveMember: ResolveMember = (member, key) => {
    const { value } = member;
    if (!isPlain(value) || isExcessive(parent, member)) return refuse(member, key);
    const state = createObjectState(resolution, plan, member, plan.defaults, slot, key);
    if (memo) {
      const atKey = lastMemo?.entries.get(key);
      const kept = attachMemo(state, atKey?.input === value ? atKey : (lastMemo?.entries.get(value) ?? atKey));
      memo.entries.set(key, kept).set(value, kept);
    }
    return resolution.resolveObject(state);
  };

  const { prototype } = plan.declaration;
  const takesList = prototype === true || prototype === 'list';
  if (layer.value === undefined) layer = createLayer(takesList ? [] : ABSENT, parent.layer.source);
  if (!prototype) return resolveMember(layer);
  const isList = isArray(layer.value);
  if (isList ? !takesList : prototype === 'list') return refuse(layer);
  const result = (isList ? resolveList : resolveRecord)(layer, resolveMember);
  if (!memo) return result;
  const old = lastMemo?.result as Data | undefined;
  return (memo.result = old && isArray(old) === isList && isSame(old, result as Data, true) ? old : result);
}
