// Resolves a group: one nested object, or a list or record of them.
import { isArray, isPlain, isSame, put, type Data } from '../shared/objects.js';
import { ABSENT, excessOf } from './bounds.js';
import { planGroup } from './groupPlans.js';
import { createLayer } from './layers.js';
import { attachMemo, type GroupMemo } from './memo.js';
import type { Plan, Slot } from './plan.js';
import type { Step } from './stack.js';
import { createObjectState, type Layer, type ObjectState } from './state.js';

/** A group that is being resolved. */
interface Group {
  readonly parent: ObjectState;
  readonly slot: Slot;
  readonly plan: Plan;
  readonly memo: GroupMemo | undefined;
  readonly lastMemo: GroupMemo | undefined;
}

/** Resolves a plain group, or with a `key` one entry. */
function resolveMember({ parent, slot, plan, memo, lastMemo }: Group, layer: Layer, key?: string | number): unknown {
  const { resolution } = parent;
  const { value } = layer;
  if (!isPlain(value)) {
    resolution.checker?.shape(parent, slot, layer, false, key);
    return value;
  }
  const state = createObjectState(resolution, plan, layer, plan.defaults, parent, slot, key);
  const excess = excessOf(state);
  if (excess) {
    resolution.checker?.tooDeep(state, excess);
    return value;
  }
  if (memo) {
    const atKey = lastMemo?.entries.get(key);
    const kept = attachMemo(state, atKey?.input === value ? atKey : (lastMemo?.entries.get(value) ?? atKey));
    memo.entries.set(key, kept).set(value, kept);
  }
  return resolution.resolveObject(state);
}

function resolveList(group: Group, list: unknown[], { source }: Layer): unknown[] {
  const result: unknown[] = [];
  for (let index = 0; index < list.length; index++) {
    result.push(resolveMember(group, createLayer(list[index], source), index));
  }
  return result;
}

/** The layers of each of a record's entries. */
function entriesOf({ value, source, lower }: Layer): Map<string, Layer> {
  const entries = lower ? entriesOf(lower) : new Map<string, Layer>();
  for (const [key, entry] of Object.entries(value as Data)) {
    if (entry !== undefined) entries.set(key, createLayer(entry, source, entries.get(key)));
  }
  return entries;
}

function resolveRecord(group: Group, layer: Layer): Data {
  const result: Data = {};
  for (const [key, entry] of entriesOf(layer)) put(result, key, resolveMember(group, entry, key));
  return result;
}

/** Resolves a group from its layers, from its default or from nothing. A value of another shape comes back as it is. */
export function resolveGroup(step: Step, value: unknown): unknown {
  const parent = step.state;
  const slot = step.slot!;
  const { checker } = parent.resolution;
  // Only a checker needs the group's plan for such a value, to say what was expected.
  const isResolvable = value === undefined || isArray(value) || isPlain(value);
  if (!isResolvable && (!checker || checker.fits(slot, value))) return value;

  const lastMemo = parent.lastMemo?.groups?.get(slot.name);
  const declared = planGroup(step, lastMemo?.declared);
  if (checker?.blocks(parent, slot)) return;
  const plan = declared.result as Plan;
  const memo = parent.memo && { declared, entries: new Map(), result: undefined as unknown };
  if (memo) (parent.memo!.groups ??= new Map()).set(slot.name, memo);

  const { prototype } = plan.declaration;
  const takesList = prototype === true || prototype === 'list';
  const layer =
    value === undefined
      ? createLayer(takesList ? [] : ABSENT, parent.layer.source)
      : (parent.groupLayers?.[slot.index] ?? createLayer(value, 'resolver'));
  const input = layer.value;
  const isList = isArray(input);
  if (isList ? !takesList : prototype === 'list' || !isResolvable) {
    checker?.shape(parent, slot, layer, prototype);
    return input;
  }

  const group: Group = { parent, slot, plan, memo, lastMemo };
  if (!prototype) return resolveMember(group, layer);
  const result = isList ? resolveList(group, input, layer) : resolveRecord(group, layer);
  if (!memo) return result;
  const old = lastMemo?.result as Data | undefined;
  return (memo.result = old && isArray(old) === isList && isSame(old, result as Data, true) ? old : result);
}
