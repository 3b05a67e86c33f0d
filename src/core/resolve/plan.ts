import { hasDefault, isAlias, type Declaration, type Option } from '../declare/declaration.js';
import { isMergedByName } from '../shared/mergeByName.js';
import type { Call } from './memo.js';

/** The place of one option or alias in a plan. */
export interface Slot {
  readonly name: string;
  readonly option: Option;
  /** Its index in an object's `values`. */
  readonly index: number;
  /** Whether a higher layer's value is combined with a lower one's, and does not just replace it. */
  readonly merges: boolean;
  /** Whether there is more to do than to check the value: when it is given, and when it is not. */
  readonly worksOnGiven: boolean;
  readonly worksOnAbsent: boolean;
  /** The index of its first callback in a memo's `calls`. */
  readonly firstCall: number;
  /** A group's last declaration, if it serves later resolutions too: see groupPlans.ts. */
  keptGroup: Call | undefined;
  /** The checker's, and opaque here. */
  checks: unknown;
}

/** One revision of a declaration, sorted for fast resolving. */
export interface Plan {
  readonly declaration: Declaration;
  readonly revision: number;
  readonly slots: ReadonlyMap<string, Slot>;
  /** All slots but the aliases, in order of declaration. */
  readonly outputs: readonly Slot[];
  /** Those whose value may be more than the given one or a static default: see evaluate.ts. */
  readonly derived: readonly Slot[];
  readonly aliases: readonly Slot[];
  /** What an object's `values` start as: the defaults of the static slots. */
  readonly defaults: readonly unknown[];
  readonly callCount: number;
  readonly groupCount: number;
  /** The product of its ancestors' numbers of groups: about how many plans its level can hold. */
  readonly breadth: number;
  /** The checker's, and opaque here. */
  checks: unknown;
}

export function createPlan(declaration: Declaration, breadth: number): Plan {
  const slots = new Map<string, Slot>();
  const outputs: Slot[] = [];
  const derived: Slot[] = [];
  const aliases: Slot[] = [];
  // A first item that is no number gives all such arrays one representation in V8.
  const defaults: unknown[] = [undefined];
  let callCount = 0;
  let groupCount = 0;
  declaration.options.forEach((option, name) => {
    const { groups, normalizers, fallback } = option;
    const merges = !!(groups || option.merger) || isMergedByName(name);
    const worksOnGiven = !!(groups || normalizers || option.deprecation);
    // A default is never merged with a layer, so it must not be in the slot when they come.
    const isStatic = !(worksOnGiven || option.computed || (merges && fallback !== undefined));
    const slot: Slot = {
      name,
      option,
      index: defaults.push(isStatic ? fallback : undefined) - 1,
      merges,
      worksOnGiven,
      worksOnAbsent: !isStatic && !!(groups || hasDefault(option)),
      firstCall: callCount,
      keptGroup: undefined,
      checks: undefined,
    };
    slots.set(name, slot);
    (isAlias(option) ? aliases : outputs).push(slot);
    if (!isStatic) derived.push(slot);
    if (option.computed || normalizers) callCount += 1 + (normalizers?.length ?? 0);
    if (groups) groupCount++;
  });
  const { revision } = declaration;
  return {
    declaration,
    revision,
    slots,
    outputs,
    derived,
    aliases,
    defaults,
    callCount,
    groupCount,
    breadth,
    checks: undefined,
  };
}

const plans = new WeakMap<Declaration, Plan>();

/** A resolver's plan: made at first use, and again after a change. */
export function planOf(declaration: Declaration): Plan {
  let plan = plans.get(declaration);
  if (!plan || plan.revision !== declaration.revision) {
    plan = createPlan(declaration, 1);
    // The first release counts no revisions, so only a lock tells that its resolver stays as it is.
    if (declaration.locked || plan.revision !== undefined) plans.set(declaration, plan);
  }
  return plan;
}
