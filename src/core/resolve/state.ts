// The records of one call: a resolution, and each object in it.
import type { Guard } from '../declare/guard.js';
import type { Data } from '../shared/objects.js';
import type { Checker } from './checker.js';
import type { Call, Memo } from './memo.js';
import type { Plan, Slot } from './plan.js';

export type Source = 'props' | 'context' | 'defaults' | 'provider' | 'resolver';

/** One input, on top of those that it overrides. */
export interface Layer {
  readonly value: unknown;
  readonly source: Source;
  readonly lower: Layer | undefined;
}

/** One call of `resolve`, `validate` or `resolveProps`, or one run of the hook. */
export interface Resolution {
  /** In `'props'` a faulty value is reported and goes on. In `'strict'` no callback sees it. */
  readonly mode: 'strict' | 'props';
  /** Absent when checks are off, and once the resolution is over. */
  checker: Checker | undefined;
  readonly guard: Guard | undefined;
  /** Evaluating, callbacks and groups call each other. These two let them do so with no circle of imports. */
  readonly readOption: (state: ObjectState, name: string, isQuiet: boolean, slot?: Slot) => unknown;
  readonly resolveObject: (state: ObjectState) => Data;
  /** Declarations of groups that serve this resolution only: see groupPlans.ts. */
  groupCalls: Map<Slot, Call> | undefined;
  /** See bounds.ts. */
  objectCount: number;
  repeats: { readonly met: Set<unknown>; credit: number } | undefined;
  /** Whether a memo gave an object or function that an earlier resolution made: see lateReads.ts. */
  hasInherited: boolean;
}

/** One object that is being resolved: the root, a group or an entry. */
export interface ObjectState {
  readonly resolution: Resolution;
  readonly plan: Plan;
  readonly layer: Layer;
  /** What its values start as: its plan's defaults, with a theme's if those are folded in. */
  readonly defaults: readonly unknown[];
  /** Its place: the object around it (until it is done), the group there, and an entry's key. */
  parent: ObjectState | undefined;
  readonly group: Slot | undefined;
  readonly key: string | number | undefined;
  /** By slot: the value so far. That is the given one or a static default, until a derived option is resolved. */
  readonly values: unknown[];
  /** The derived options before this index of a slot are resolved, and so are those that a callback read ahead. */
  turn: number;
  readAhead: Set<Slot> | undefined;
  /** By slot: what each layer gave a group. */
  groupLayers: (Layer | undefined)[] | undefined;
  /** Holds the extras from the start, and the options at the end. */
  result: Data;
  /** What callbacks get as `options`. */
  view: Data | undefined;
  /** What is being kept of this resolution, and what was kept of the one before. */
  memo: Memo | undefined;
  lastMemo: Memo | undefined;
  /** Whether its input was met before in this resolution. */
  isRepeat: boolean;
  /** Gives a late read a value that is no longer in `values`. */
  recover: ((name: string) => unknown) | undefined;
  /** The checker's, and opaque here. */
  notes: unknown;
}

// Makes plain objects. V8 gives `{}` room for four keys, and these for up to ten, so fewer have to grow.
const Result = /* @__PURE__ */ Object.assign(function () {}, {
  prototype: Object.prototype,
}) as never as new () => Data;

export const createObjectState = (
  resolution: Resolution,
  plan: Plan,
  layer: Layer,
  defaults: readonly unknown[] = plan.defaults,
  parent?: ObjectState,
  group?: Slot,
  key?: string | number,
): ObjectState => ({
  resolution,
  plan,
  layer,
  defaults,
  parent,
  group,
  key,
  values: defaults.slice(),
  turn: 0,
  readAhead: undefined,
  groupLayers: undefined,
  result: new Result(),
  view: undefined,
  memo: undefined,
  lastMemo: undefined,
  isRepeat: false,
  recover: undefined,
  notes: undefined,
});
