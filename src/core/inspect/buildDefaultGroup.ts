import { declarationOf, type Declaration, type Option } from '../declare/declaration.js';
import { OptionsResolverError } from '../issues/errors.js';
import { runTracked } from '../resolve/callbacks.js';
import type { ObjectState } from '../resolve/state.js';
import { parentView } from '../resolve/views.js';
import { planFor, withObject } from './walk.js';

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
  return withObject(planFor(declaration), parent, undefined, (state) => inside(inner, work, state));
}

/** The name of a resolver that a callback returned shows only on the options that it declared. */
function nameOf({ groups }: Option, { options, ancestors }: Declaration): string | undefined {
  const declarers = [...options.values()]
    .map(({ definedBy }) => definedBy)
    .filter((name) => !ancestors?.includes(name!));
  return [...declarers, ...groups!.map((source) => declarationOf(source)?.name)].findLast(Boolean);
}

/** Runs a group's callbacks against the defaults of the declarations around it, given outermost first. */
export function buildDefaultGroup(option: Option, around: readonly Declaration[]): BuiltGroup {
  return inside(around, (state) => {
    state.slot = state.plan.slots.get(option.name);
    // The call records only the reads that end, and working out a computed default may throw.
    let hasAsked = false;
    const parent = new Proxy(parentView(state), {
      get(view, name) {
        hasAsked = true;
        return Reflect.get(view, name);
      },
    });
    try {
      const { result, reads } = runTracked(state, option.declareGroup!, parent);
      const declaration = result as Declaration;
      return { declaration, name: nameOf(option, declaration), readsParent: !!reads };
    } catch (error) {
      if (!(hasAsked || state.resolution.call?.reads) || error instanceof OptionsResolverError) throw error;
      return { declaration: undefined, name: undefined, readsParent: true };
    }
  });
}
