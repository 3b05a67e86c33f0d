// The records of one call: a resolution, each object in it, and each step of work on an option.
import type { Guard } from '../declare/guard.js';
import type { Data } from '../shared/objects.js';
import type { Checker } from './checker.js';
import type { Call, Memo, Read } from './memo.js';
import type { Plan, Slot } from './plan.js';

export type Source = 'props' | 'context' | 'defaults' | 'provider' | 'resolver';

export type Path = readonly (string | number)[];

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
  readonly readOption: (state: ObjectState, name: string, isQuiet: boolean) => unknown;
  readonly resolveObject: (state: ObjectState) => Data;
  /** The innermost step, whose callback is the running one. */
  step: Step | undefined;
  /** An option at the end of too long a chain of callbacks: see evaluate.ts. */
  postponed: Slot | undefined;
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
  /** Its place: the object around it (until it is done), the group there, and an entry's key. */
  parent: ObjectState | undefined;
  readonly group: Slot | undefined;
  readonly key: string | number | undefined;
  /** By slot: the value so far. That is the given one or a static default, until a derived option is resolved. */
  readonly values: unknown[];
  /** By slot: whether a derived option is resolved. */
  readonly isResolved: boolean[];
  /** By slot: what each layer gave a group. */
  groupLayers: (Layer | undefined)[] | undefined;
  /** Holds the extras from the start, and the options at the end. */
  result: Data;
  /** What callbacks get as `options`. */
  view: Data | undefined;
  /** The innermost step on one of its own options. */
  step: Step | undefined;
  /** What is being kept of this resolution, and what was kept of the one before. */
  memo: Memo | undefined;
  lastMemo: Memo | undefined;
  /** Whether its input was met before in this resolution. */
  isRepeat: boolean;
  isDone: boolean;
  /** Gives a late read a value that is no longer in `values`. */
  recover: ((name: string) => unknown) | undefined;
  /** The checker's, and opaque here. */
  notes: unknown;
}

/** The work on one option, or with no slot on one rule. */
export interface Step {
  readonly state: ObjectState;
  readonly slot: Slot | undefined;
  /** The step of the same object that waits for this one, and the resolution's. */
  readonly outerOfObject: Step | undefined;
  readonly outer: Step | undefined;
  /** How many callbacks wait for each other here, and whether the running one may be stopped and run again. */
  chainLength: number;
  canRestart: boolean;
  /** Whether the running callback is stopped when it reads a faulty option, and whether it was. */
  stopsAtFault: boolean;
  isStopped: boolean;
  /** Where the running callback's reads are recorded, and the latest of them. */
  call: Call | undefined;
  lastRead: Read | undefined;
}

// Makes plain objects. V8 gives `{}` room for four keys, and these for up to ten, so fewer have to grow.
const Result = /* @__PURE__ */ Object.assign(function () {}, {
  prototype: Object.prototype,
}) as never as new () => Data;

export const createObjectState = (
  resolution: Resolution,
  plan: Plan,
  layer: Layer,
  parent?: ObjectState,
  group?: Slot,
  key?: string | number,
): ObjectState => ({
  resolution,
  plan,
  layer,
  parent,
  group,
  key,
  values: plan.defaults.slice(),
  isResolved: new Array(plan.defaults.length),
  groupLayers: undefined,
  result: new Result(),
  view: undefined,
  step: undefined,
  memo: undefined,
  lastMemo: undefined,
  isRepeat: false,
  isDone: false,
  recover: undefined,
  notes: undefined,
});

/** Makes a new step the innermost. Each is ended by `endStep`, in a `finally`. */
export const beginStep = (state: ObjectState, slot: Slot | undefined): Step =>
  (state.step = state.resolution.step =
    {
      state,
      slot,
      outerOfObject: state.step,
      outer: state.resolution.step,
      chainLength: 0,
      canRestart: false,
      stopsAtFault: false,
      isStopped: false,
      call: undefined,
      lastRead: undefined,
    });

export function endStep({ state, outerOfObject, outer }: Step): void {
  state.step = outerOfObject;
  state.resolution.step = outer;
}

/** The path from the root to an object, and on through the given keys. */
export function pathOf(state: ObjectState | undefined, ...keys: (string | number | undefined)[]): Path {
  return state ? pathOf(state.parent, state.group?.name, state.key, ...keys) : keys.filter((key) => key !== undefined);
}
