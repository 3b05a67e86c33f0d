// The stage that resolves a group: one nested object, or a list or record of them.
import { mergeDeclaration } from '../declare/copy.js';
import {
  createDeclaration,
  declarationOf,
  declare,
  type Declaration,
  type GroupSource,
} from '../declare/declaration.js';
import { MAX_DEPTH, MAX_OBJECTS } from '../shared/limits.js';
import { concat, hasFields, isArray, isPlain, isSame, put, type Data } from '../shared/objects.js';
import { derive } from './derive.js';
import { parentReaderOf, planGroup } from './groupPlans.js';
import { chooseOutput, type Kept } from './identities.js';
import { createLayer, keysOf, layersOf } from './layers.js';
import { createState, resolveObject } from './merge.js';
import { rootOf } from './reading.js';
import type { Call, Key, Layer, Memo, ObjectState, Place, Plan, Refusal, Slot } from './state.js';

type MemberMemo = Memo & Kept & { readonly input: unknown };

interface GroupMemo extends Kept {
  /** The run of the group's callbacks, whose result is its plan. */
  readonly declared: Call;
  /** Each is filed under its key and under its input, so an entry that moves is found too. */
  readonly members: Map<unknown, MemberMemo>;
}

/** The input of an absent group. */
const ABSENT: Data = {};

/** Keeps the work on nested input within its limits. */
function findExcess(place: Place, { value, source }: Layer): Refusal | undefined {
  const { root } = place;
  let depth = 0;
  let isCycle = false;
  for (let around: Place | undefined = place; around; around = around.parent.place) {
    isCycle ||= (around.parent.place?.input ?? root.layer.written ?? root.layer.value) === value;
    depth++;
  }
  // Defaults may go on below the deepest input, but not for ever.
  const isDefault = value === ABSENT || source === 'resolver';
  const excess = isDefault ? depth > 2 * MAX_DEPTH && 'endless' : isCycle ? 'cycle' : depth > MAX_DEPTH && 'depth';
  // Countless routes may lead to one such fault, so it uses up more of the count.
  root.count += excess ? 1000 : 1;
  return excess || (root.count > MAX_OBJECTS ? 'count' : undefined);
}

function resolveGroup(parent: ObjectState, slot: Slot, layer: Layer): unknown {
  const { name, option } = slot;
  const { checker } = parent;
  const refuse = (refused: Layer, why: Refusal = 'shape', key?: Key): unknown => {
    checker?.refused(parent, slot, refused, why, () => planGroup(parent, slot).result as Plan | undefined, key);
    return refused.value;
  };
  const input = layer.value;
  const isList = isArray(input);
  const isOfClass =
    !isList && option.types?.some((type) => typeof type === 'function' && type !== Object && input instanceof type);
  if (input !== undefined && (isOfClass || !(isList || hasFields(input)))) return refuse(layer);
  // As in Symfony, an instance is wrong unless the group's types admit it. Either way it is resolved, and so checked.
  if (checker && input && !isList && !isPlain(input)) refuse(layer);

  const last = parent.last?.groups?.get(name) as GroupMemo | undefined;
  const declared = planGroup(parent, slot, last?.declared);
  const plan = declared.result as Plan | undefined;
  if (!plan) return;
  const memo: GroupMemo | undefined = parent.memo && { declared, members: new Map(), result: ABSENT };
  if (memo) (parent.memo!.groups ??= new Map()).set(name, memo);
  const root = rootOf(parent);

  /** Resolves a plain group, or with a `key` one entry. */
  function resolveMember(member: Layer, key?: Key): unknown {
    const { value } = member;
    const place: Place = { parent, root, name, key, input: value };
    const why = hasFields(value) ? findExcess(place, member) : 'shape';
    if (why) return refuse(member, why, key);
    const atKey = last?.members.get(key);
    const old = atKey?.input === value ? atKey : (last?.members.get(value) ?? atKey);
    const kept = memo && { result: ABSENT, style: undefined, calls: undefined, input: value };
    memo?.members.set(key, kept!).set(value, kept!);
    const result = resolveObject(createState(plan!, member, kept, old, checker, place));
    return checker?.isStrict
      ? result
      : chooseOutput(value === ABSENT ? result : (value as Data), result, place, kept, old);
  }

  const { prototype } = plan.declaration;
  const takesList = prototype === true || prototype === 'list';
  if (input === undefined) layer = createLayer(takesList ? [] : ABSENT, parent.layer.source);
  if (!prototype) return resolveMember(layer);
  if (input !== undefined && (isList ? !takesList : prototype === 'list')) return refuse(layer);

  let result: Data = {};
  if (isArray(layer.value)) {
    // Spreading turns the holes into entries.
    result = [...layer.value].map((entry, index) => resolveMember(createLayer(entry, layer.source), index)) as never;
  } else {
    for (const key of new Set(keysOf(layer))) {
      const entry = layersOf(layer, key);
      if (entry) put(result, key, resolveMember(entry, key));
    }
  }
  if (checker?.isStrict) return result;
  if (last && isArray(last.result) === isArray(result) && isSame(last.result, result, true)) result = last.result;
  if (memo) memo.result = result;
  return chooseOutput((input ?? result) as Data, result, parent.place, memo, last);
}

/** A group's result from its layers, its default or nothing. A value of another shape comes back as it is. */
function nest(parent: ObjectState, slot: Slot, value: unknown): unknown {
  const given = layersOf(parent.layer, slot.name);
  const layer = given && !slot.option.merger ? given : createLayer(value, given?.source ?? 'resolver');
  const reader = parentReaderOf(parent.plan);
  const outer = reader.state;
  reader.state = parent;
  try {
    return resolveGroup(parent, slot, layer);
  } finally {
    reader.state = outer;
  }
}

/** `setOptions` for a callback that only changes what it gets, as the plugin can tell. It needs no code for copying. */
export function addGroup(
  declaration: Declaration,
  name: string,
  declareInto: GroupSource['declareInto'],
  source: unknown = declareInto,
): Declaration {
  const option = declare(declaration, name);
  option.groups = concat(option.groups, [{ source, declareInto }]);
  Object.assign(declaration.stages, { derive, nest });
  return declaration;
}

/** `wrap` makes what a callback gets: a resolver of the caller's class or, in compiled code, the declaration itself. */
export function setOptions(
  declaration: Declaration,
  name: string,
  source: unknown,
  wrap = (nested: Declaration): object => nested,
): Declaration {
  const given = declarationOf(source);
  // The introspector hands out this copy.
  if (given) source = wrap(Object.assign(mergeDeclaration(createDeclaration(given.name), given), { locked: true }));
  function declareInto(nested: Declaration, parent: Data): void {
    const made = declarationOf(typeof source === 'function' ? source(wrap(nested), parent) : source);
    if (made && made !== nested) mergeDeclaration(nested, made);
  }
  return addGroup(declaration, name, declareInto, source);
}
