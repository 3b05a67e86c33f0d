import { declarationOf, type Declaration, type Option } from '../declare/declaration.js';
import { OptionsResolverError } from '../issues/errors.js';
import { run } from '../stages/calls.js';
import { declareGroup, parentReaderOf } from '../stages/groupPlans.js';
import { planOf } from '../stages/merge.js';
import { proxyOf, rootOf } from '../stages/reading.js';
import type { Call, ObjectState } from '../stages/state.js';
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
  return withObject(planOf(declaration), parent, '', (state) => inside(inner, work, state));
}

/** The name of a resolver that a callback returned shows only on the options that it declared. */
function nameOf({ groups }: Option, { options, ancestors }: Declaration): string | undefined {
  const declarers = [...options.values()]
    .map(({ definedBy }) => definedBy)
    .filter((name) => !ancestors?.includes(name!));
  return [...declarers, ...groups!.map(({ source }) => declarationOf(source)?.name)].findLast(Boolean);
}

/** Runs a group's callbacks against the defaults of the declarations around it, given outermost first. */
export function buildDefaultGroup(option: Option, around: readonly Declaration[]): BuiltGroup {
  return inside(around, (state) => {
    let call: Call | undefined;
    // The call records only the reads that end, and working out a computed default may throw.
    let hasAsked = false;
    const parent = new Proxy(proxyOf(parentReaderOf(state.plan)), {
      get(view, name) {
        hasAsked = true;
        return Reflect.get(view, name);
      },
    });
    function declare(): Declaration {
      call = rootOf(state).call;
      return declareGroup(parent, state.plan, option);
    }
    try {
      const { result } = run(state, option.name, declare, parent, undefined, true);
      const declaration = result as Declaration;
      return { declaration, name: nameOf(option, declaration), readsParent: !!call?.read };
    } catch (error) {
      if (!(hasAsked || call?.read) || error instanceof OptionsResolverError) throw error;
      return { declaration: undefined, name: undefined, readsParent: true };
    }
  });
}
