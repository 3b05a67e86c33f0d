import { createView, recall, record } from './callbacks.js';
import { concat, type Option } from './declaration.js';
import { OptionDefinitionError } from './errors.js';
import { createFrame, pathOf, type Frame, type Layer } from './frame.js';
import { pile } from './layers.js';
import { remember, type Call, type GroupMemo } from './memo.js';
import { wrongType } from './messages.js';
import { isPlain, isSame, put, type Data } from './shared/objects.js';
import { planOf, type Plan } from './plan.js';
import { report } from './report.js';
import { resolveFrame } from './resolve.js';
import { MAX_DEPTH } from './typeTests.js';
import { printName } from './wording.js';

/** The input of an absent group. */
const ABSENT: Data = {};

/** A group that is being resolved. */
interface Group {
  readonly parent: Frame;
  readonly option: Option;
  readonly plan: Plan;
  readonly memo: GroupMemo | undefined;
  readonly last: GroupMemo | undefined;
}

/** Runs a group's callbacks, unless what they read of the parent is as it was for this instance, or the last time. */
export function buildGroup(frame: Frame, option: Option, last?: Call): Call {
  const { plan } = frame;
  const built =
    recall(last, plan) ??
    recall(option.built, plan) ??
    record(frame, () => planOf(option.declareGroup!(createView(plan))), plan);
  if (built.result) option.built = built;
  return built;
}

function reportShape(
  { parent, option }: Group,
  layer: Layer,
  types: Option['types'] & {},
  key?: string | number,
): void {
  if (!parent.run.checks) return;
  report(parent.run, 'invalid_type', pathOf(parent, option.name, key), layer.source, (where) =>
    wrongType(where, layer.value, types, option),
  );
}

function refuseDeep(frame: Frame, isCyclic: boolean): void {
  const { run, layer } = frame;
  // Without this, an input that reaches the same fault by many routes would take exponential time.
  for (let outer = frame.parent; outer; outer = outer.parent) (run.refused ??= new Set()).add(outer.layer.value);
  if (!run.checks) return;
  report(run, 'too_deep', pathOf(frame), layer.source, (where) =>
    isCyclic ? `${where} is an object inside itself.` : `${where} makes the input over ${MAX_DEPTH} levels deep.`,
  );
}

/** Whether the frame's input is to be left as it is, being inside itself or too deep. */
function isTooDeep(frame: Frame): boolean {
  const { value, source } = frame.layer;
  let depth = 0;
  let isCyclic = false;
  for (let outer = frame.parent; outer; outer = outer.parent) {
    depth++;
    isCyclic ||= outer.layer.value === value;
  }
  if (value === ABSENT || source === 'resolver') {
    // Defaults may go on below the deepest input, but not for ever.
    if (depth <= 2 * MAX_DEPTH) return false;
    throw new OptionDefinitionError(
      `The group ${printName(frame.name!)} holds itself without end. Allow the type 'null', and make null its default.`,
    );
  }
  if (!isCyclic && depth <= MAX_DEPTH && !frame.run.refused?.has(value)) return false;
  refuseDeep(frame, isCyclic);
  return true;
}

/** Resolves a plain group, or with a `key` one entry. The merged input is written into `given`, for rules. */
function resolveMember(group: Group, layer: Layer, given?: Data, key?: string | number): unknown {
  const { parent, memo, last } = group;
  const { value } = layer;
  if (!isPlain(value)) {
    reportShape(group, layer, ['object'], key);
    return value;
  }
  const frame = createFrame(parent.run, group.plan, layer, parent, group.option.name, key);
  if (isTooDeep(frame)) return value;
  frame.given = given;
  if (memo) {
    const atKey = last?.entries.get(key);
    const kept = remember(frame, atKey?.input === value ? atKey : (last?.entries.get(value) ?? atKey));
    memo.entries.set(key, kept).set(value, kept);
  }
  return resolveFrame(frame);
}

function resolveList(group: Group, list: unknown[], { source }: Layer): unknown[] {
  const result: unknown[] = [];
  for (let index = 0; index < list.length; index++) {
    result.push(resolveMember(group, pile(list[index], source), undefined, index));
  }
  return result;
}

/** The layers of each of a record's entries. */
function entriesOf({ value, source, lower }: Layer): Map<string, Layer> {
  const entries = lower ? entriesOf(lower) : new Map<string, Layer>();
  for (const [key, entry] of Object.entries(value as Data)) {
    if (entry !== undefined) entries.set(key, pile(entry, source, entries.get(key)));
  }
  return entries;
}

function resolveRecord(group: Group, layer: Layer, given: Data | undefined): Data {
  const result: Data = {};
  for (const [key, entry] of entriesOf(layer)) {
    const givenEntry = given && {};
    if (given) put(given, key, givenEntry);
    put(result, key, resolveMember(group, entry, givenEntry, key));
  }
  return result;
}

/** Resolves a group from its layers, or from nothing. A value of the wrong shape comes back as it is. */
export function resolveGroup(parent: Frame, option: Option, input: Layer | undefined): unknown {
  const { run } = parent;
  const { name, fits } = option;
  const { faults } = run;
  if (input && !isPlain(input.value) && !Array.isArray(input.value) && fits?.(input.value)) return input.value;

  const last = parent.last?.groups?.get(name);
  const built = buildGroup(parent, option, last?.built);
  if (!run.lenient && run.faults !== faults) return;
  const plan = built.result as Plan;
  const memo = parent.memo && { built, entries: new Map(), result: undefined as unknown };
  if (memo) (parent.memo!.groups ??= new Map()).set(name, memo);
  const group: Group = { parent, option, plan, memo, last };

  const { prototype } = plan.declaration;
  const shapes = prototype === true ? ['array', 'object'] : [prototype === 'list' ? 'array' : 'object'];
  const layer = input ?? pile(shapes[0] === 'array' ? [] : ABSENT, parent.layer.source);
  const { value } = layer;
  const isList = Array.isArray(value);
  if (isList ? shapes[0] !== 'array' : prototype === 'list' || !isPlain(value)) {
    if (!fits?.(value)) reportShape(group, layer, concat(shapes, option.types));
    return value;
  }

  const given = parent.given && layer.lower && {};
  if (given) put(parent.given!, name, given);
  if (!prototype) return resolveMember(group, layer, given);
  const result = isList ? resolveList(group, value, layer) : resolveRecord(group, layer, given);
  if (!memo) return result;
  const old = last?.result as Data | undefined;
  return (memo.result = old && Array.isArray(old) === isList && isSame(old, result as Data, true) ? old : result);
}
