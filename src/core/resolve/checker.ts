import type { Callback } from '../declare/declaration.js';
import type { Data } from '../shared/objects.js';
import type { Slot } from './plan.js';
import type { Layer, ObjectState, Source } from './state.js';

/** Where issues go, and the providers' `defaults`, among which their `allow`s travel. */
export interface Reporting {
  readonly onIssue?: unknown;
  readonly defaults?: readonly Data[];
}

/** A checked resolution's `notes`, as far as others may look into them. */
export interface Report {
  readonly issues: readonly unknown[];
}

/**
 * What resolving tells the checks, in the order in which it happens. A checker keeps its records in the `notes` of the
 * resolution and its objects. It never changes a value: it reports, and may stop a callback.
 */
export interface Checker {
  /** Resolves a component's props, which may be no object at all, and delivers the issues. */
  resolveProps(
    root: ObjectState,
    props: unknown,
    component: string | undefined,
    scope?: Reporting,
    last?: Report,
  ): Data;
  /** A layer gave an option a value. A higher one may still replace it. */
  given(state: ObjectState, slot: Slot, value: unknown): void;
  /** A layer holds a name that is not declared, does not pass and is not ignored. */
  undeclared(state: ObjectState, name: string, source: Source): void;
  /** All layers are applied, so the static options have their values. */
  input(state: ObjectState): void;
  /** Runs a user's callback. One that is stopped, or whose option `blocks`, gives `undefined`. */
  run(state: ObjectState, callback: Callback, first: unknown, second: unknown): unknown;
  /** A callback reads an option. If that is faulty, the reader is too, and this may throw to stop it. */
  read(state: ObjectState, slot: Slot, isQuiet?: boolean): void;
  /** Whether the work on the object's `slot` must end, as it is faulty and the resolution is strict. */
  blocks(state: ObjectState): boolean;
  /** A group's input, or with a `key` an entry's, is left as it is: it has another shape, or passes a bound. */
  refused(state: ObjectState, slot: Slot, layer: Layer, key?: string | number): void;
  /** A derived option has come to a value or to none, before normalizers. */
  value(state: ObjectState, slot: Slot, value: unknown, given: unknown): void;
  /** All of an object's options are resolved. */
  close(state: ObjectState): void;
}
