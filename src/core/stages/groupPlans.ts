// A group is declared by callbacks, which may read the parent. This finds its plan with as few runs as are safe.
import { createDeclaration, type Declaration, type Option } from '../declare/declaration.js';
import { MAX_KEPT_BREADTH } from '../shared/limits.js';
import { isReference, type Data } from '../shared/objects.js';
import { holds, run } from './calls.js';
import { planOf } from './merge.js';
import { createCall, proxyOf, rootOf } from './reading.js';
import { slotsOf } from './slots.js';
import type { Call, ObjectState, Plan, Read, Slot } from './state.js';

/** Runs the callbacks, and copies the resolvers, that `setOptions` was given. */
export function declareGroup(parent: Data, { declaration }: Plan, { name, groups }: Option): Declaration {
  const nested = createDeclaration();
  nested.isGroup = true;
  nested.propsType = declaration.propsType?.inner(name, nested);
  for (const { declareInto } of groups!) declareInto(nested, parent);
  nested.locked = true;
  return nested;
}

/** A group's plan outlives one resolution, so its `parent` is the plan's, and has a state only while a group is at work. */
export const parentReaderOf = (plan: Plan): Call => (plan.parent ??= createCall());

function hasObject(read: Read | undefined): boolean {
  return !!read && (isReference(read.value) || hasObject(read.earlier));
}

/** The run of a group's callbacks that holds now. Its result is the plan, unless it was stopped at a faulty option. */
export function planGroup(state: ObjectState, slot: Slot, ofInstance?: Call): Call {
  const { plan } = state;
  const root = rootOf(state);
  for (const call of [ofInstance, slot.keptGroup, root.groupCalls?.get(slot)]) {
    if (call?.second === plan && call.result && holds(state, call)) return call;
  }
  const makePlan = (parent: Data): Plan => planOf(declareGroup(parent, plan, slot.option));
  const call = run(state, slot.name, makePlan, proxyOf(parentReaderOf(plan)), plan, true);
  // The call is kept, and must not keep this resolution alive.
  call.state = undefined;
  const { breadth } = plan;
  if (call.result) (call.result as Plan).breadth = breadth * slotsOf(plan).derived.filter((one) => one.groups).length;
  // An object that was read may be edited before the next resolution, and is not ours to keep alive.
  if (breadth <= MAX_KEPT_BREADTH && !hasObject(call.read)) slot.keptGroup = call;
  else if ((root.groupCalls ??= new Map()).size < MAX_KEPT_BREADTH ** 2) root.groupCalls.set(slot, call);
  return call;
}
