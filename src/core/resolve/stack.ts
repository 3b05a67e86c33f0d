// The work that is going on now, outermost first. It spans resolutions, as a callback may start one of its own.
import type { Call } from './memo.js';
import type { Plan, Slot } from './plan.js';
import type { ObjectState } from './state.js';

/** The work on an object, or with a slot on one of its options. Who pushes one pops it, in a `finally`. */
export interface Step {
  readonly state: ObjectState;
  readonly slot: Slot | undefined;
  /** Where the reads of its running callback are recorded. */
  call: Call | undefined;
}

export const stack: Step[] = [];

export function pushStep(state: ObjectState, slot?: Slot): Step {
  const step = { state, slot, call: undefined };
  stack.push(step);
  return step;
}

/** The innermost object of a plan, which is what a group's `parent` reads. */
export function innermostOf(plan: Plan): ObjectState | undefined {
  for (let index = stack.length; index--;) if (stack[index]!.state.plan === plan) return stack[index]!.state;
}

/** The step whose callback is reading an object's options. There is none once the object is done. */
export function readerOf(state: ObjectState): Step | undefined {
  let reader: Step | undefined;
  for (let index = stack.length; index--;) {
    const step = stack[index]!;
    if (step.state.resolution === state.resolution) reader ??= step;
    if (step.state === state) return reader;
  }
}
