import type { Option } from './declaration.js';
import type { Issue } from './issue.js';
import type { Call, Memo } from './memo.js';
import type { Data } from './shared/objects.js';
import type { Plan } from './plan.js';

export type Source = NonNullable<Issue['source']>;

/** One input, on top of those that it overrides. */
export interface Layer {
  readonly value: unknown;
  readonly source: Source;
  readonly lower: Layer | undefined;
}

/** What all frames of one resolution share. */
export interface Run {
  /**
   * Set for props: the names that need no declaration. Props are lenient: a faulty value is reported and goes on.
   * Otherwise no callback sees it.
   */
  readonly lenient: ((name: string) => boolean) | undefined;
  readonly checks: boolean;
  readonly component: string | undefined;
  readonly issues: Issue[];
  errors: number;
  /** Counts errors and reads of faulty options. A step during which it grew has a faulty result. */
  faults: number;
  /** Counts the options that were begun, so that a cycle can be named in order. */
  clock: number;
  /** Whether the running callback is stopped when it reads a faulty option. */
  skips: boolean;
  /** Where the running callback's reads are recorded. */
  call: Call | undefined;
  /** Objects that hold a cycle or too many levels. Meeting one again is refused at once. */
  refused: Set<unknown> | undefined;
}

/** The resolution of one object: the root, a group or an entry. */
export interface Frame {
  readonly run: Run;
  readonly plan: Plan;
  readonly layer: Layer;
  readonly parent: Frame | undefined;
  /** Its place in the parent: the group's name, and an entry's key. */
  readonly name: string | undefined;
  readonly key: string | number | undefined;
  /** By slot: what was given (for a group, a `Layer`), until an active option's result replaces it. */
  readonly values: unknown[];
  /** Whether a default or a given value needs a closer look from the checks. */
  isSuspect: boolean;
  /** The options that are missing or wrong, or that read one that is. */
  faulty: Set<string> | undefined;
  /** Holds the extras from the start, and the options at the end. */
  readonly result: Data;
  /** Which layer gave each name. Kept only where a check will ask. */
  readonly sources: Map<string, Source> | undefined;
  /** What callbacks get as `options`. */
  view: Data | undefined;
  /** What rules get as `given`. */
  given: Data | undefined;
  /** The values, before normalizers, of deprecated options that were not given. A read raises them. */
  unraised: Map<string, unknown> | undefined;
  /** What is being kept of this resolution, and what was kept of the one before. */
  memo: Memo | undefined;
  last: Memo | undefined;
}

// Makes plain objects. V8 gives `{}` room for four keys, and these for up to ten, so fewer have to grow.
const Result = /* @__PURE__ */ Object.assign(function () {}, {
  prototype: Object.prototype,
}) as never as new () => Data;

export const createRun = (checks: boolean, lenient?: Run['lenient'], component?: string): Run => ({
  lenient,
  checks,
  component,
  issues: [],
  errors: 0,
  faults: 0,
  clock: 0,
  skips: false,
  call: undefined,
  refused: undefined,
});

export const createFrame = (
  run: Run,
  plan: Plan,
  layer: Layer,
  parent?: Frame,
  name?: string,
  key?: string | number,
): Frame => ({
  run,
  plan,
  layer,
  parent,
  name,
  key,
  values: plan.defaults.slice(),
  isSuspect: plan.isSuspect,
  faulty: undefined,
  result: new Result(),
  sources:
    run.checks && (run.lenient || plan.declaration.rules || plan.declaration.extras === true) ? new Map() : undefined,
  view: undefined,
  given: undefined,
  unraised: undefined,
  memo: undefined,
  last: undefined,
});

export function markFaulty(frame: Frame, { name }: Option): void {
  (frame.faulty ??= new Set()).add(name);
}

/** The path from the root to a frame, and on through the given keys. */
export function pathOf(frame: Frame | undefined, ...keys: (string | number | undefined)[]): Issue['path'] {
  return frame ? pathOf(frame.parent, frame.name, frame.key, ...keys) : keys.filter((key) => key !== undefined);
}
