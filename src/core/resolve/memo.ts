// What a component instance keeps of its last resolution. It is a cache: nothing is taken from it unchecked.
import type { Callback } from '../declare/declaration.js';
import { reuseStyle, type Data } from '../shared/objects.js';
import type { Plan, Slot } from './plan.js';
import type { ObjectState } from './state.js';

/** An option that a callback read, of its own object or through a `parent`. */
export interface Read {
  readonly plan: Plan;
  readonly name: string;
  readonly value: unknown;
  readonly isQuiet: boolean | undefined;
}

/** One run of a callback. Its result holds for as long as its arguments and its reads are the same. */
export interface Call {
  readonly callback: Callback;
  readonly first: unknown;
  readonly second: unknown;
  /** In the callback's own order. */
  reads: Read[] | undefined;
  result: unknown;
  /** In a memo: the call before it for the same slot. */
  earlier: Call | undefined;
}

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
  /** By a slot's rank: the last call of its alias's map, merger, computed default or normalizers. */
  readonly calls: (Call | undefined)[];
  groups: Map<string, GroupMemo> | undefined;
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
  const { plan, input, result } = state;
  state.lastMemo = lastMemo;
  return (state.memo = {
    plan,
    input,
    calls: new Array(plan.derived.length),
    groups: undefined,
    watched: 0,
    style: undefined,
    result,
    latest: lastMemo?.latest,
  });
}

/** Swaps an incoming `style` for the last one if their keys are equal, before any callback reads it. */
export function keepStyle(state: ObjectState, memo: Memo): void {
  const slot = state.plan.slots.get('style');
  const style = slot ? state.values[slot.index] : state.result.style;
  if (style === undefined || slot?.option.groups) return;
  memo.style = reuseStyle(state.lastMemo?.style, style);
  if (slot) state.values[slot.index] = memo.style;
  else state.result.style = memo.style;
}
