import { declarationOf, type Declaration, type Option } from '../declare/declaration.js';
import { OptionsResolverError } from '../issues/errors.js';
import { runCallback } from '../resolve/callbacks.js';
import type { Call } from '../resolve/memo.js';
import { planOf } from '../resolve/plan.js';
import { beginStep, endStep, type ObjectState } from '../resolve/state.js';
import { parentView } from '../resolve/views.js';
import { withObject } from './walk.js';

export interface BuiltGroup {
  /** Absent if a callback threw for want of an input. */
  declaration: Declaration | undefined;
  name: string | undefined;
  readsParent: boolean;
}

/** Runs `work` inside each of these declarations, outermost first, resolved with no input and no checks. */
function inside<T>(around: readonly Declaration[], work: (state: ObjectState) => T, parent?: ObjectState): T {
  const [declaration, ...inner] = around;
  if (!declaration) return work(parent!);
  return withObject(planOf(declaration), parent, undefined, (state) => inside(inner, work, state));
}

/** Runs a group's callbacks against the defaults of the declarations around it, given outermost first. */
export function buildDefaultGroup(option: Option, around: readonly Declaration[]): BuiltGroup {
  const name = option.groups!.map((source) => declarationOf(source)?.name).findLast(Boolean);
  return inside(around, (state) => {
    const step = beginStep(state, state.plan.slots.get(option.name));
    const call: Call = (step.call = { argument: undefined, firstRead: undefined, result: undefined });
    try {
      const declaration = runCallback(step, () => option.declareGroup!(parentView(state)), undefined, false);
      return { declaration: declaration as Declaration, name, readsParent: !!call.firstRead };
    } catch (error) {
      if (!call.firstRead || error instanceof OptionsResolverError) throw error;
      return { declaration: undefined, name, readsParent: true };
    } finally {
      endStep(step);
    }
  });
}
