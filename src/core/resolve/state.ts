// The records of one call: a resolution, and each object in it.
import type { Guard } from '../declare/guard.js';
import { RoomyObject, type Data } from '../shared/objects.js';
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
  /** If so, no callback sees a faulty value. Among props, such a value is reported and goes on. */
  readonly isStrict: boolean;
  /** Absent when checks are off, and once the resolution is over. */
  checker: Checker | undefined;
  readonly guard: Guard | undefined;
  /** Evaluating, callbacks and groups call each other. These two let them do so with no circle of imports. */
  readonly readOption: (state: ObjectState, name: string, isQuiet?: boolean) => unknown;
  readonly resolveObject: (state: ObjectState) => Data;
  /** The object that is being worked on, and the resolution whose callback started this one: see running.ts. */
  current: ObjectState | undefined;
  outer: Resolution | undefined;
  /** Where the reads of the running callback are recorded. */
  call: Call | undefined;
  /** Declarations of groups that serve this resolution only: see groupPlans.ts. */
  groupCalls: Map<Slot, Call> | undefined;
  /** How many more objects it may resolve, and for each input so far whether it was met again: see bounds.ts. */
  credit: number;
  met: Map<unknown, boolean> | undefined;
  /** Whether a memo gave an object or function that an earlier resolution made: see lateReads.ts. */
  hasInherited: boolean;
  /** The checker's, and opaque here. */
  notes: unknown;
}

/** One object that is being resolved: the root, a group or an entry. */
export interface ObjectState {
  readonly resolution: Resolution;
  readonly plan: Plan;
  /** The highest layer's value, as it came. */
  readonly input: unknown;
  /** Its layers, with aliases applied once resolving has begun. */
  layer: Layer;
  /** What its values start as: its plan's defaults, with a theme's if those are folded in. */
  readonly defaults: readonly unknown[];
  /** Its place: the object around it (until it is done), the group there, and an entry's key. */
  parent: ObjectState | undefined;
  readonly group: Slot | undefined;
  readonly key: string | number | undefined;
  /** By slot: the given value (of a group, its `Layer`) or a static default, until a derived option is resolved. */
  readonly values: unknown[];
  /** The option that is being worked out, and those whose callbacks wait for it. */
  slot: Slot | undefined;
  waiting: (Slot | undefined)[] | undefined;
  /** The derived options of a lower rank are resolved, and so are those that a callback read ahead. */
  turn: number;
  readAhead: Set<Slot> | undefined;
  /** Holds the extras from the start, and the options at the end. */
  result: Data;
  /** What callbacks get as `options`. */
  view: Data | undefined;
  /** What is being kept of this resolution, and what was kept of the one before. */
  memo: Memo | undefined;
  lastMemo: Memo | undefined;
  /** Gives a late read a value that is no longer in `values`. */
  recover: ((name: string) => unknown) | undefined;
  /** The checker's, and opaque here. */
  notes: unknown;
}

export const createObjectState = (
  resolution: Resolution,
  plan: Plan,
  layer: Layer,
  defaults: readonly unknown[] = plan.defaults,
  group?: Slot,
  key?: string | number,
): ObjectState => ({
  resolution,
  plan,
  input: layer.value,
  layer,
  defaults,
  parent: resolution.current,
  group,
  key,
  values: defaults.slice(),
  slot: undefined,
  waiting: undefined,
  turn: 0,
  readAhead: undefined,
  result: new RoomyObject(),
  view: undefined,
  memo: undefined,
  lastMemo: undefined,
  recover: undefined,
  notes: undefined,
});
