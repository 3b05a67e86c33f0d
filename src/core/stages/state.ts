// The records that the stages share.
import type { Declaration, Option, Stages } from '../declare/declaration.js';
import type { Data } from '../shared/objects.js';

export type Source = 'props' | 'context' | 'defaults' | 'provider' | 'resolver';

/** One input, on top of those that it overrides. */
export interface Layer {
  readonly value: unknown;
  readonly source: Source;
  readonly lower: Layer | undefined;
  /** The value as it was before aliases were applied. */
  readonly written?: unknown;
}

/** A declaration as it stands, sorted for fast resolving. Each stage fills in its own part at first need. */
export interface Plan {
  readonly declaration: Declaration;
  readonly stages: Stages;
  /** The static defaults. */
  readonly defaults: readonly { readonly name: string; readonly value: unknown }[];
  slots: Slots | undefined;
  aliases?: readonly Option[];
  /** The names that a callback has worked for or read, in any instance. */
  watched?: Set<string>;
  /** What its groups' callbacks get as `parent`. */
  parent: Call | undefined;
  /** The product of its ancestors' numbers of groups: about how many plans its level can hold. */
  breadth: number;
  /** The checker's, and opaque here. */
  checks: unknown;
}

export interface Slots {
  readonly byName: Map<string, Slot>;
  /** Those with a computed default, a group or a normalizer. */
  readonly derived: readonly Slot[];
}

/** An option's place in a plan. */
export interface Slot extends Readonly<Pick<Option, 'computed' | 'groups' | 'normalizers'>> {
  readonly name: string;
  readonly option: Option;
  /** Its index among the derived slots, or -1. */
  readonly rank: number;
  /** A group's last declaration, if it serves later resolutions too. */
  keptGroup?: Call;
  /** The checker's, and opaque here. */
  checks: unknown;
}

/** An option that a callback read: of its own object, or `via` a `parent`. */
export interface Read {
  readonly via: Call | undefined;
  readonly name: string;
  readonly value: unknown;
  readonly isQuiet: boolean;
  readonly earlier: Read | undefined;
}

/** One run of a user's callback. Its result holds for as long as its arguments and its reads are the same. */
export interface Call {
  /** The object that its `options` read, for as long as they may. */
  state: ObjectState | undefined;
  /** The option that it works for. */
  readonly name: string | undefined;
  readonly callback: unknown;
  readonly first: unknown;
  readonly second: unknown;
  /** Whether its reads are recorded, and the last of them. Links take far less memory than an array. */
  readonly isTracked: boolean | undefined;
  read: Read | undefined;
  result: unknown;
  /** The checker's: see check/stopping.ts. */
  stopping: 'allowed' | 'done' | undefined;
}

export interface Calls {
  readonly call: Call;
  readonly earlier: Calls | undefined;
}

/** What a component instance keeps of an object's last resolution. It is a cache: nothing is taken from it unchecked. */
export interface Memo {
  result: Data;
  /** The `style` that came in, after merging. */
  style: unknown;
  calls: Calls | undefined;
  /** The groups' stage's, and opaque here. */
  groups?: Map<string, unknown>;
  /** What the checks found, where the Storybook addon asks for it. */
  issues?: readonly unknown[] | undefined;
}

/**
 * Why an input is not resolved as a group: it has another shape, holds itself, passes a limit, or is
 * a default that never ends.
 */
export type Refusal = 'shape' | 'cycle' | 'depth' | 'count' | 'endless';

/**
 * The checks of one resolution, in the order in which the stages call them. A checker reports, and may stop a callback.
 * In React it never changes a value, so both modes give the same props.
 */
export interface Checker {
  /** If so, the input is data from outside, and no callback sees a faulty value. Among props, such a value goes on. */
  readonly isStrict: boolean;
  readonly issues: readonly unknown[];
  /** An object's layers are about to be merged. */
  open(state: ObjectState): void;
  /** A layer gives a value. A higher one may still replace it. */
  screen(state: ObjectState, name: string, value: unknown): void;
  /** A name that is not ignored is being dropped. */
  undeclared(state: ObjectState, name: string): void;
  /** The values are what the layers gave, with no defaults yet. */
  given(state: ObjectState): void;
  /** Runs a user's callback. One that is stopped, or whose option is faulty, gives `undefined`. */
  run(call: Call, first: unknown): unknown;
  /** A callback reads a name, which must be known. If its option is faulty, the reader is too, and this may throw to stop it. */
  read(state: ObjectState, name: string, slot: Slot | undefined, isQuiet?: boolean): void;
  /** A callback reads an option whose turn is not over. This calls `resolve`, unless that would never end. */
  ahead(state: ObjectState, slot: Slot, resolve: (state: ObjectState, slot: Slot) => void): void;
  /** A group's input, or with a `key` an entry's, is left as it is. The group's plan is asked for only if need be. */
  refused(state: ObjectState, slot: Slot, layer: Layer, why: Refusal, planOf: () => Plan | undefined, key?: Key): void;
  /** A computed default or a group has come to a value or to none, before normalizers. */
  derived(state: ObjectState, slot: Slot, value: unknown): void;
  /** All of an object's options are resolved. */
  close(state: ObjectState): void;
}

export type Key = string | number;

/** Where a group or an entry lies. */
export interface Place {
  readonly parent: ObjectState;
  readonly root: ObjectState;
  readonly name: string;
  readonly key: Key | undefined;
  /** The highest layer's value, as it came. */
  readonly input: unknown;
}

/** One object that is being resolved: the root, a group or an entry. */
export interface ObjectState {
  readonly plan: Plan;
  /** Its layers, with aliases applied once resolving has begun. */
  layer: Layer;
  /** The result, as far as it has come. */
  readonly values: Data;
  checker: Checker | undefined;
  readonly place: Place | undefined;
  /** What is being kept of this resolution, and what was kept of the one before. */
  readonly memo: Memo | undefined;
  readonly last: Memo | undefined;
  /** The rank of the derived slot whose turn it is. Those below it are resolved. */
  turn: number;
  /** On the root: the innermost callback that runs, and how many objects have been met. */
  call: Call | undefined;
  count: number;
  /** On the root: declarations of groups that serve this resolution only. */
  groupCalls?: Map<Slot, Call>;
  /** The slots that were resolved before their turn, as callbacks read them. */
  readAhead?: Set<Slot>;
  /** The checker's, and opaque here. */
  notes: unknown;
}
