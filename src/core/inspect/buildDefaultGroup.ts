import { declarationOf } from '../builder.js';
import { createView, invoke } from '../callbacks.js';
import type { Declaration, Option } from '../declaration.js';
import { OptionsResolverError } from '../errors.js';
import { createFrame, createRun, type Frame } from '../frame.js';
import { pile } from '../layers.js';
import { planOf } from '../plan.js';

export interface BuiltGroup {
  /** Absent if a callback threw for want of an input. */
  declaration: Declaration | undefined;
  name: string | undefined;
  readsParent: boolean;
}

/** Runs `work` inside each of these declarations, outermost first, resolved with no input and no checks. */
function inside<T>([declaration, ...inner]: readonly Declaration[], work: (frame: Frame) => T, parent?: Frame): T {
  if (!declaration) return work(parent!);
  const plan = planOf(declaration);
  const outer = plan.frame;
  plan.frame = createFrame(parent?.run ?? createRun(false, () => true), plan, pile({}, 'props'), parent);
  try {
    return inside(inner, work, plan.frame);
  } finally {
    plan.frame = outer;
  }
}

/** Runs a group's callbacks against the defaults of the declarations around it, given outermost first. */
export function buildDefaultGroup(option: Option, around: readonly Declaration[]): BuiltGroup {
  const name = option.groups!.map((source) => declarationOf(source)?.name).findLast(Boolean);
  return inside(around, (frame) => {
    const call = { argument: undefined, reads: undefined, result: undefined };
    try {
      const declaration = invoke(frame, () => option.declareGroup!(createView(frame.plan)), undefined, false, call);
      return { declaration: declaration as Declaration, name, readsParent: !!call.reads };
    } catch (error) {
      if (!call.reads || error instanceof OptionsResolverError) throw error;
      return { declaration: undefined, name, readsParent: true };
    }
  });
}
