import type { Call } from './memo.js';
import type { Data } from './shared/objects.js';
import type { Plan } from './plan.js';
import type { Test, TypeSpec } from './typeTests.js';

/** A user's callback, seen from the inside. */
export type Callback = (first: never, second: never) => unknown;

/** A computed default, with the default that it replaced. */
export interface ComputedDefault {
  readonly callback: (options: Data, previous: () => unknown) => unknown;
  readonly earlier: ComputedDefault | undefined;
}

export interface Deprecation {
  readonly packageName: string;
  readonly version: string;
  readonly message: string | Callback | undefined;
}

/** All that is known of one option or alias. Its arrays are replaced, never changed, so a shallow copy is enough. */
export interface Option {
  readonly name: string;
  readonly definedBy: string | undefined;
  required: boolean;
  /** The static default; under a computed one, what the first `previous()` gives. */
  fallback: unknown;
  computed: ComputedDefault | undefined;
  /** How many ancestors the resolver had when it set the default. Their providers' defaults do not reach it. */
  level: number;
  types: readonly TypeSpec[] | undefined;
  fits: Test | undefined;
  values: readonly unknown[] | undefined;
  normalizers: readonly Callback[] | undefined;
  /** The callbacks and resolvers given to `setOptions`, and the function that runs them. */
  groups: readonly unknown[] | undefined;
  declareGroup: ((parent: Data) => Declaration) | undefined;
  deprecation: Deprecation | undefined;
  info: string | undefined;
  merger: Callback | undefined;
  aliasOf: string | undefined;
  map: ((value: unknown) => unknown) | undefined;

  // The rest belongs to the plan, which resets it.
  /** Its index in a frame's values. An active option keeps its state at the next one. */
  slot: number;
  /** The index of its first callback in a memo, or -1 if its value is simply the given one or the default. */
  step: number;
  /** Whether a higher layer is merged with a lower one, and does not just replace it. */
  merges: boolean;
  /** The last run of `declareGroup`. */
  built: Call | undefined;
}

/** All that a resolver was told. */
export interface Declaration {
  readonly name: string | undefined;
  /** Oldest first. Set on a copy made by `extend`, and only there. */
  ancestors: readonly string[] | undefined;
  readonly options: Map<string, Option>;
  /** Each name that was ever removed, with its level. */
  removed: Map<string, number> | undefined;
  rules: readonly Callback[] | undefined;
  /** `true`, or a filter of names. */
  extras: true | ((name: string) => unknown) | undefined;
  ignoreUndefined: boolean | undefined;
  prototype: 'list' | 'record' | boolean | undefined;
  isGroup: boolean;
  locked: boolean;
  plan: Plan | undefined;
}

// Both factories write every field, so that all records have one shape and stay fast to read.

export const createDeclaration = (name: string | undefined): Declaration => ({
  name,
  ancestors: undefined,
  options: new Map(),
  removed: undefined,
  rules: undefined,
  extras: undefined,
  ignoreUndefined: undefined,
  prototype: undefined,
  isGroup: false,
  locked: false,
  plan: undefined,
});

export const createOption = (name: string, definedBy: string | undefined): Option => ({
  name,
  definedBy,
  required: false,
  fallback: undefined,
  computed: undefined,
  level: 0,
  types: undefined,
  fits: undefined,
  values: undefined,
  normalizers: undefined,
  groups: undefined,
  declareGroup: undefined,
  deprecation: undefined,
  info: undefined,
  merger: undefined,
  aliasOf: undefined,
  map: undefined,
  slot: 0,
  step: -1,
  merges: false,
  built: undefined,
});

export const hasDefault = (option: Option): boolean => option.fallback !== undefined || !!option.computed;

export const isMissing = (option: Option): boolean => option.required && !hasDefault(option);

/** Whether the value passes the option's types and values, with no need to ask a predicate or a schema. */
export const admits = ({ fits, values }: Option, value: unknown): boolean =>
  (!fits || fits(value)) && (!values || values.includes(value));

export const concat = <T>(a: readonly T[] = [], b: readonly T[] = []): readonly T[] => [...a, ...b];
