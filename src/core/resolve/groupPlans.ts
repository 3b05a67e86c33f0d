// A group is declared by callbacks, which may read the parent. This finds its plan with as few runs as are safe.
import type { Declaration } from '../declare/declaration.js';
import { MAX_KEPT_BREADTH } from '../shared/limits.js';
import { isReference } from '../shared/objects.js';
import { holds, runTracked } from './callbacks.js';
import type { Call } from './memo.js';
import { createPlan, type Slot } from './plan.js';
import type { ObjectState } from './state.js';
import { parentView } from './views.js';

/** The run of a group's callbacks that holds now. Its result is the plan, unless it was stopped at a faulty option. */
export function planGroup(state: ObjectState, slot: Slot, ofInstance?: Call): Call {
  const { plan, resolution } = state;
  for (const call of [ofInstance, slot.keptGroup, resolution.groupCalls?.get(slot)]) {
    if (call?.second === plan && call.result && holds(call)) return call;
  }
  const call = runTracked(state, slot.option.declareGroup!, parentView(state), plan);
  const breadth = plan.breadth * plan.derived.filter((one) => one.option.groups).length;
  call.result &&= createPlan(call.result as Declaration, breadth);
  // An object that was read may be edited before the next resolution, and is not ours to keep alive.
  if (plan.breadth <= MAX_KEPT_BREADTH && !call.reads?.some((read) => isReference(read.value))) slot.keptGroup = call;
  else (resolution.groupCalls ??= new Map()).set(slot, call);
  return call;
}
