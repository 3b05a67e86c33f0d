// A group is declared by callbacks, which may read the parent. This finds its plan with as few runs as are safe.
import { createDeclaration, declarationOf, hasDefault, type Declaration, type Option } from '../declare/declaration.js';
import { MAX_KEPT_BREADTH } from '../shared/limits.js';
import { concat, isReference, pick, type Data } from '../shared/objects.js';
import { holds, run } from './calls.js';
import { planOf } from './merge.js';
import { proxyOf, rootOf, View } from './reading.js';
import { slotsOf } from './slots.js';
import type { Call, ObjectState, Plan, Reader, Slot } from './state.js';

/** What `source` sets of an option wins, but groups add up. */
function mergeOption(known: Option, source: Option): Option {
  const { fallback, computed } = hasDefault(source) ? source : known;
  const groups = source.groups ? concat(known.groups, source.groups) : known.groups;
  const told = pick(source as never, (field) => source[field as keyof Option]);
  return { ...known, ...told, fallback, computed, groups };
}

/** Adds all that a resolver was told to a group's declaration. */
function mergeDeclaration(target: Declaration, source: Declaration): void {
  source.options.forEach((option, name) => {
    const known = target.options.get(name);
    target.options.set(name, known ? mergeOption(known, option) : { ...option });
  });
  source.removed?.forEach((level, name) => (target.removed ??= new Map()).set(name, level));
  Object.assign(target.stages, source.stages);
  if (source.rules) target.rules = concat(target.rules, source.rules);
  target.ancestors ??= source.ancestors;
  target.prototype ??= source.prototype;
  for (const field of ['extras', 'ignoreUndefined', 'propsType', 'presumed', 'lacksChecks'] as const) {
    target[field] = (source[field] ?? target[field]) as never;
  }
}

/** Runs the callbacks, and copies the resolvers, that `setOptions` was given. */
export function declareGroup(parent: Data, { declaration }: Plan, { name, groups }: Option): Declaration {
  const nested = createDeclaration();
  nested.isGroup = true;
  nested.propsType = declaration.propsType?.inner(name, nested);
  for (const { source, wrap } of groups!) {
    const made = declarationOf(typeof source === 'function' ? source(wrap(nested), parent) : source);
    if (made && made !== nested) mergeDeclaration(nested, made);
  }
  nested.locked = true;
  return nested;
}

/** A group's plan outlives one resolution, so its `parent` is the plan's, and has a state only while a group is at work. */
export const parentReaderOf = (plan: Plan): Reader => (plan.parent ??= new View());

/** The run of a group's callbacks that holds now. Its result is the plan, unless it was stopped at a faulty option. */
export function planGroup(state: ObjectState, slot: Slot, ofInstance?: Call): Call {
  const { plan } = state;
  const root = rootOf(state);
  for (const call of [ofInstance, slot.keptGroup, root.groupCalls?.get(slot)]) {
    if (call?.second === plan && call.result && holds(state, call)) return call;
  }
  const parent = proxyOf(parentReaderOf(plan));
  const call = run(state, slot.name, () => planOf(declareGroup(parent, plan, slot.option)), parent, plan, []);
  const { breadth = 1 } = plan;
  if (call.result)
    (call.result as Plan).breadth = breadth * slotsOf(plan).derived.filter((one) => one.option.groups).length;
  // An object that was read may be edited before the next resolution, and is not ours to keep alive.
  if (breadth <= MAX_KEPT_BREADTH && !call.reads!.some((read) => isReference(read.value))) slot.keptGroup = call;
  else if ((root.groupCalls ??= new Map()).size < MAX_KEPT_BREADTH ** 2) root.groupCalls.set(slot, call);
  return call;
}
