import { hasDefault, isAlias, type Declaration, type Option } from '../declare/declaration.js';
import { LOCAL } from '../shared/keys.js';
import { isMergedByName } from '../shared/mergeByName.js';
import type { Call } from './memo.js';

/** The place of one option or alias in a plan. */
export interface Slot {
  readonly name: string;
  readonly option: Option;
  /** Its index in an object's `values`. */
  readonly index: number;
  /** If it is derived: its index among those, and in a memo's `calls`. */
  readonly rank: number;
  /** Whether a higher layer's value is combined with a lower one's, and does not just replace it. */
  readonly merges: boolean;
  /** Whether there is more to do than to check the value: when it is given, and when it is not. */
  readonly worksOnGiven: boolean;
  readonly worksOnAbsent: boolean;
  /** A group's last declaration, if it serves later resolutions too: see groupPlans.ts. */
  keptGroup: Call | undefined;
  /** The checker's, and opaque here. */
  checks: unknown;
}

/** A declaration as it stands, sorted for fast resolving. */
export interface Plan {
  readonly declaration: Declaration;
  readonly slots: Map<string, Slot>;
  /** By slot: its key in a result. An alias has none. */
  readonly names: (string | undefined)[];
  readonly aliases: Slot[];
  /** The slots that may need a callback, or more than a given value or a static default: see evaluate.ts. */
  readonly derived: Slot[];
  /** What an object's `values` start as: the defaults of the static slots. */
  readonly defaults: unknown[];
  /** The product of its ancestors' numbers of groups: about how many plans its level can hold. */
  readonly breadth: number;
  /** The checker's, and opaque here. */
  checks: unknown;
}

export function createPlan(declaration: Declaration, breadth: number): Plan {
  const plan: Plan = {
    declaration,
    slots: new Map(),
    names: [undefined],
    aliases: [],
    derived: [],
    // A first item that is no number gives all such arrays one representation in V8.
    defaults: [undefined],
    breadth,
    checks: undefined,
  };
  declaration.options.forEach((option, name) => {
    const { groups, merger } = option;
    const merges = !!(groups || merger) || isMergedByName(name);
    const worksOnGiven = !!(groups || option.normalizers || option.deprecation);
    // A default is never merged with a layer, so it must not be in the slot when they come.
    const worksOnAbsent = !!(groups || option.computed) || ((merges || worksOnGiven) && hasDefault(option));
    const slot: Slot = {
      name,
      option,
      index: plan.defaults.push(worksOnAbsent ? undefined : option.fallback) - 1,
      rank: plan.derived.length,
      merges,
      worksOnGiven,
      worksOnAbsent,
      keptGroup: undefined,
      checks: undefined,
    };
    plan.slots.set(name, slot);
    plan.names.push(isAlias(option) ? undefined : name);
    if (isAlias(option)) plan.aliases.push(slot);
    if (worksOnGiven || worksOnAbsent || merger || option.map) plan.derived.push(slot);
  });
  return plan;
}

/** The plan of a resolver of this copy, or of a locked one of any: made at first use, and again after a change. */
export const planOf = (declaration: Declaration): Plan => (declaration[LOCAL] ??= createPlan(declaration, 1)) as Plan;
