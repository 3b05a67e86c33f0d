// A group is declared by callbacks, which may read the parent. This finds its plan with as few runs as are safe.
import { isReference } from '../shared/objects.js';
import { holds, runTracked } from './callbacks.js';
import type { Call } from './memo.js';
import { createPlan } from './plan.js';
import type { Step } from './stack.js';
import { parentView } from './views.js';

/** Recursion by two groups has a plan for each path. Past this breadth, keeping them would let input fill the heap. */
const MAX_KEPT_BREADTH = 100;

/** The run of a group's callbacks that holds now. Its result is the plan, unless it was stopped at a faulty option. */
export function planGroup(step: Step, ofInstance?: Call): Call {
  const { state } = step;
  const { plan, resolution } = state;
  const slot = step.slot!;
  const reused = [ofInstance, slot.keptGroup, resolution.groupCalls?.get(slot)].find((call) => holds(call, plan));
  if (reused) return reused;

  const declare = (): unknown =>
    createPlan(slot.option.declareGroup!(parentView(state)), plan.breadth * plan.groupCount);
  const call = runTracked(step, declare, plan);
  if (!call.result) return call;
  // An object that was read may be edited before the next resolution, and is not ours to keep alive.
  if (plan.breadth <= MAX_KEPT_BREADTH && !call.reads?.some((read) => isReference(read.value))) slot.keptGroup = call;
  else (resolution.groupCalls ??= new Map()).set(slot, call);
  return call;
}
