// The objects that are being resolved now. A callback may start a resolution of its own, so those form a stack.
import type { Plan } from './plan.js';
import type { ObjectState, Resolution } from './state.js';

let running: Resolution | undefined;

/** Who enters an object leaves it, in a `finally`. */
export function enter(state: ObjectState): void {
  const { resolution } = state;
  resolution.current = state;
  if (state.parent) return;
  resolution.outer = running;
  running = resolution;
}

/** A callback may keep `options`, and so the state, which must not keep more alive than its own values. */
export function leave(state: ObjectState): void {
  const { resolution, parent } = state;
  resolution.current = parent;
  state.parent = state.slot = state.memo = state.lastMemo = undefined;
  if (parent) return;
  running = resolution.outer;
  resolution.outer = resolution.checker = resolution.groupCalls = resolution.met = undefined;
}

/** The innermost object of a plan, which is what a group's `parent` reads. */
export function innermostOf(plan: Plan | undefined): ObjectState | undefined {
  for (let resolution = running; resolution; resolution = resolution.outer) {
    for (let state = resolution.current; state; state = state.parent) if (state.plan === plan) return state;
  }
}
