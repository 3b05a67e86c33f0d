// What a component instance keeps of its last resolution. It is a cache: nothing is taken from it unchecked.
import type { Callback } from '../declare/declaration.js';
import type { Data } from '../shared/objects.js';
import type { Plan, Slot } from './plan.js';
import type { ObjectState } from './state.js';

/** An option that a callback read, of its own object or through a `parent`. */
export interface Read {
  readonly plan: Plan;
  readonly name: string;
  readonly value: unknown;
  readonly isQuiet: boolean;
}

/** One run of a callback. Its result holds for as long as its argument and its reads are the same. */
export interface Call {
  readonly argument: unknown;
  /** In the callback's own order. */
  reads: Read[] | undefined;
  result: unknown;
}

/** One run of a merger or an alias's map, which read no options. */
type PureCall = readonly [callback: Callback, first: unknown, second: unknown, result: unknown];

export interface GroupMemo {
  /** The run of the group's callbacks, whose result is its plan. */
  readonly declared: Call;
  /** Each memo is filed under its key and under its input, so an entry that moves is found too. */
  readonly entries: Map<unknown, Memo>;
  result: unknown;
}

/** What is kept of one object. */
export interface Memo {
  readonly plan: Plan;
  readonly input: unknown;
  /** From each slot's `firstCall` on: its computed default, then its normalizers. */
  readonly calls: (Call | undefined)[];
  groups: Map<string, GroupMemo> | undefined;
  /** By slot. */
  pureCalls: (PureCall[] | undefined)[] | undefined;
  /** The `bitOf` each option that a callback read. */
  watched: number;
  /** The `style` that came in, after merging. */
  style: unknown;
  result: Data;
  /** Shared with the memos before and after it: see lateReads.ts. */
  latest: { result: Data } | undefined;
}

/** Extras share a bit, and so do some options of a long declaration. That costs a resolution, never a right value. */
export const bitOf = (slot: Slot | undefined): number => 1 << ((slot?.index ?? 0) % 30);

/** Has the object keep a memo, and draw on the last one. */
export function attachMemo(state: ObjectState, lastMemo: Memo | undefined): Memo {
  const { plan, layer, result } = state;
  state.lastMemo = lastMemo;
  return (state.memo = {
    plan,
    input: layer.value,
    calls: new Array(plan.callCount),
    groups: undefined,
    pureCalls: undefined,
    watched: 0,
    style: undefined,
    result,
    latest: lastMemo?.latest,
  });
}

/** Calls a merger or an alias's map, unless the last resolution did so with the same arguments. */
export function callPure(
  { memo, lastMemo }: ObjectState,
  { index }: Slot,
  callback: Callback,
  first: unknown,
  second?: unknown,
): unknown {
  const call = lastMemo?.pureCalls?.[index]?.find(
    (old) => old[0] === callback && Object.is(old[1], first) && Object.is(old[2], second),
  ) ?? [callback, first, second, callback(first as never, second as never)];
  if (memo) ((memo.pureCalls ??= [])[index] ??= []).push(call);
  return call[3];
}
