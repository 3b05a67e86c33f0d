// What a resolver was told. The setters are plain functions over it, and each attaches the stage that it needs.
import { COMPUTED, DECLARATION } from '../shared/keys.js';
import { hasOwn, isObject, type Data } from '../shared/objects.js';
import type { PropsType } from '../shapes/shape.js';
import type { Layer, ObjectState, Plan, Slot } from '../stages/state.js';

/** A user's callback, seen from the inside. */
export type Callback = (first: never, second: never) => unknown;

export type Rule = (options: Data, given: Data, props: Data) => unknown;

export type Names = string | readonly string[];

/** A type as it is declared: an expression such as `'(string|int)[]'`, or a class. */
export type TypeSpec = string | (abstract new (...args: never[]) => unknown);

/** A check of one option that sees all props and defaults, even if the option is absent. It returns what is wrong. */
export type Validator = (props: Data, component: string | undefined) => string | undefined;

/** A computed default, with the default that it replaced. */
export interface ComputedDefault {
  readonly callback: (options: Data, previous: () => unknown) => unknown;
  readonly earlier: ComputedDefault | undefined;
  readonly fallback: unknown;
}

/** What `computed` returns. */
export interface ComputedValue {
  readonly [COMPUTED]: ComputedDefault['callback'];
  readonly derive: Stages['derive'];
}

/** One from a props type has only a message. */
export interface Deprecation {
  readonly packageName?: string;
  readonly version?: string;
  readonly message: string | Callback | undefined;
}

/** One call of `setOptions`. */
export interface GroupSource {
  /** The callback, or a copy of the resolver. */
  readonly source: unknown;
  readonly declareInto: (nested: Declaration, parent: Data) => void;
}

/** All that is known of one option or alias. Its arrays are replaced, never changed, so a shallow copy is enough. */
export interface Option {
  readonly name: string;
  readonly definedBy: string | undefined;
  required?: boolean;
  /** The static default; under a computed one, what the first `previous()` gives. */
  fallback?: unknown;
  computed?: ComputedDefault | undefined;
  /** How many ancestors the resolver had when it set the default. Their providers' defaults do not reach it. */
  level?: number | undefined;
  types?: readonly TypeSpec[] | undefined;
  values?: readonly unknown[] | undefined;
  validator?: Validator;
  normalizers?: readonly Callback[] | undefined;
  groups?: readonly GroupSource[] | undefined;
  deprecation?: Deprecation | undefined;
  info?: string | undefined;
  merger?: Callback | undefined;
  /** On an alias: the option that it stands for, and the keys that lead on from there. */
  aliasOf?: string | undefined;
  aliasKeys?: readonly string[];
  map?: ((value: unknown) => unknown) | undefined;
  /** aliases.ts: what that option gets from the old name's value, beside what it has `taken` already. */
  carry?: (state: ObjectState, alias: Option, taken: unknown, value: unknown) => unknown;
}

/** The work that goes beyond laying props over defaults, in the order in which it is done. */
export interface Stages {
  /** aliases.ts: the layers, with the value of each old name under its new one too. */
  rename?: (state: ObjectState, layer: Layer) => Layer;
  /** mergers.ts: stores what two layers' values add up to, if the option has a merger, and says whether it has. */
  combine?: (state: ObjectState, name: string, higher: unknown) => boolean;
  /** drop.ts: takes out the names that do not pass. */
  drop?: (state: ObjectState) => void;
  /** The `propTypes` adapter's checks, which run once the defaults are in. */
  validate?: (state: ObjectState) => void;
  /** derive.ts: works out all computed defaults, groups and normalizers, or those of a slot that is read `ahead`. */
  derive?: ((state: ObjectState, ahead?: Slot) => void) | undefined;
  /** groups.ts: a group's result. */
  nest?: (state: ObjectState, slot: Slot, value: unknown) => unknown;
}

export interface Declaration {
  /** Itself, so that it serves wherever a resolver does. */
  [DECLARATION]?: Declaration;
  readonly name: string | undefined;
  readonly options: Map<string, Option>;
  readonly stages: Stages;
  /** Made at first use, and dropped at a change. In a WeakMap, V8 would be slow to collect short-lived resolvers. */
  plan?: Plan | undefined;
  locked?: boolean | undefined;
  /** Oldest first. Set on a copy made by `extend`, and only there. */
  ancestors?: readonly string[] | undefined;
  /** Each name that was ever removed, with its level. */
  removed?: Map<string, number> | undefined;
  rules?: readonly Rule[] | undefined;
  /** Which undeclared names pass: all, all but those of data from outside, or those that a filter takes. */
  extras?: true | 'rest' | ((name: string) => unknown) | undefined;
  ignoreUndefined?: boolean | undefined;
  prototype?: 'list' | 'record' | boolean | undefined;
  isGroup?: boolean | undefined;
  propsType?: PropsType | undefined;
  /** A name that a setter took for one of a props type that no plugin has read. */
  presumed?: string | undefined;
  /** Whether the build plugin has left its checks out. */
  lacksChecks?: boolean | undefined;
}

export function createDeclaration(name?: string): Declaration {
  const declaration: Declaration = { name, options: new Map(), stages: {} };
  return (declaration[DECLARATION] = declaration);
}

/** The declaration behind a resolver of any copy of this release. */
export const declarationOf = (value: unknown): Declaration | undefined =>
  (value as Declaration | undefined)?.[DECLARATION];

/** The record of an option or alias, which is made if there is none. */
export function declare({ options, name: definedBy }: Declaration, name: string): Option {
  let option = options.get(name);
  if (!option) options.set(name, (option = { name, definedBy }));
  return option;
}

export function isComputed(value: unknown): value is ComputedValue {
  try {
    // A proxy, such as a test's mock of an image or a style sheet, answers for any key. A revoked one throws.
    return isObject(value) && hasOwn(value, COMPUTED);
  } catch {
    return false;
  }
}

export const hasDefault = (option: Option): boolean => option.fallback !== undefined || !!option.computed;

export const isMissing = (option: Option): boolean => !!option.required && !hasDefault(option);

export const isAlias = (option: Option): boolean => option.aliasOf !== undefined;

export const optionsOf = (declaration: Declaration): Option[] => [...declaration.options.values()];
