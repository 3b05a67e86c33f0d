import type { Callback } from './declaration.js';
import type { Frame } from './frame.js';
import type { Data } from './shared/objects.js';
import type { Plan } from './plan.js';

/** An option that a callback read, and what it read before that. */
export interface Read {
  readonly plan: Plan;
  readonly name: string;
  readonly value: unknown;
  readonly quiet: boolean;
  readonly earlier: Read | undefined;
}

/** One run of a callback. Its result holds for as long as its argument and its reads are the same. */
export interface Call {
  readonly argument: unknown;
  reads: Read | undefined;
  result: unknown;
}

export interface GroupMemo {
  readonly built: Call;
  /** Each memo is filed under its key and under its input, so an entry that moves is found too. */
  readonly entries: Map<unknown, Memo>;
  result: unknown;
}

/** One run of a merger or an alias's map, which read no options. */
type Combination = readonly [callback: Callback, first: unknown, second: unknown, result: unknown];

/** What a component instance keeps of a frame. It is a cache: nothing is taken from it unchecked. */
export interface Memo {
  readonly plan: Plan;
  readonly input: unknown;
  /** By step. */
  readonly calls: (Call | undefined)[];
  groups: Map<string, GroupMemo> | undefined;
  combinations: Combination[] | undefined;
  /** The `style` that came in, after merging. */
  style: unknown;
  result: Data;
}

/** Has the frame keep a memo, and draw on the last one. */
export function remember(frame: Frame, last: Memo | undefined): Memo {
  const { plan, layer, result } = frame;
  frame.last = last;
  return (frame.memo = {
    plan,
    input: layer.value,
    calls: new Array(plan.steps),
    groups: undefined,
    combinations: undefined,
    style: undefined,
    result,
  });
}

/** Calls a merger or an alias's map, unless the last resolution did so with the same arguments. */
export function combine({ memo, last }: Frame, callback: Callback, first: unknown, second?: unknown): unknown {
  const combination = last?.combinations?.find(
    (old) => old[0] === callback && Object.is(old[1], first) && Object.is(old[2], second),
  ) ?? [callback, first, second, callback(first as never, second as never)];
  if (memo) (memo.combinations ??= []).push(combination);
  return combination[3];
}
