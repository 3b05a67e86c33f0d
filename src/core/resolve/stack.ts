// The objects that are being resolved now, outermost first. A callback may start a resolution of its own.
import type { Declaration } from '../declare/declaration.js';
import type { Plan } from './plan.js';
import type { ObjectState } from './state.js';

export const stack: ObjectState[] = [];

/** The innermost object of a plan, which is what a group's `parent` reads. */
export function innermostOf(plan: Plan): ObjectState | undefined {
  for (let index = stack.length; index--;) if (stack[index]!.plan === plan) return stack[index];
}

export const isResolving = (declaration: Declaration): boolean =>
  stack.length > 0 && stack.some((state) => state.plan.declaration === declaration);
