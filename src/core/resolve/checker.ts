import type { Callback, Declaration } from '../declare/declaration.js';
import type { Data } from '../shared/objects.js';
import type { Slot } from './plan.js';
import type { Layer, ObjectState, Source } from './state.js';

/** Why an object is left as it is: it holds itself, lies too deep, or is met again too often. */
export type Excess = 'cycle' | 'depth' | 'repeats';

/**
 * What resolving tells the checks, in the order in which it happens. There is one checker for each checked resolution.
 * It never changes a value: it reports, and may stop a callback.
 */
export interface Checker {
  /** A layer is about to be applied. `input` is its value, after aliases. */
  layer(state: ObjectState, input: Data, source: Source): void;
  /** A layer gave an option a value. A higher one may still replace it. */
  given(state: ObjectState, slot: Slot, value: unknown): void;
  /** A layer holds a name that is not declared, does not pass and is not ignored. */
  undeclared(state: ObjectState, name: string, source: Source): void;
  /** All layers are applied, so the static options have their values. */
  input(state: ObjectState): void;
  /** A derived option came to no value. */
  absent(state: ObjectState, slot: Slot): void;
  /** Whether a group's types admit a value that it cannot resolve. */
  fits(slot: Slot, value: unknown): boolean;
  /** A group's input, or with a `key` an entry's, is not what that kind of group takes. */
  shape(state: ObjectState, slot: Slot, layer: Layer, kind: Declaration['prototype'], key?: string | number): void;
  tooDeep(state: ObjectState, excess: Excess): void;
  /** A derived option has its value, before normalizers. */
  value(state: ObjectState, slot: Slot, value: unknown, isGiven: boolean): void;
  /** Runs a computed default, a normalizer or a group's callbacks. One that is stopped gives `undefined`. */
  run(state: ObjectState, callback: Callback, options: Data, argument: unknown): unknown;
  /** A callback reads an option. If that is faulty, the reader is too, and this may throw to stop it. */
  read(state: ObjectState, slot: Slot, isQuiet: boolean): void;
  /** Whether the work on an option must end, as it is faulty and the mode is strict. */
  blocks(state: ObjectState, slot: Slot): boolean;
  /** All of an object's options are resolved. */
  close(state: ObjectState): void;
}

/** What the React layer tells the checks besides. */
export interface PropsChecker extends Checker {
  readonly issues: readonly unknown[];
  /** The props are about to be resolved. They may be no object at all. */
  root(props: unknown): void;
  /** The resolver has been a new one for several renders. */
  newResolver(): void;
  /** The resolution is over: log the issues, throw them, or hand them to a function. */
  deliver(declaration: Declaration, onIssue: unknown): void;
}
