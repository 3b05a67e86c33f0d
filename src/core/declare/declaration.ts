// What a resolver was told, as plain data. Other copies of the library read these records: see shared/keys.ts.
import { COMPUTED, DECLARATION, FIRST_DECLARATION, LOCAL } from '../shared/keys.js';
import { hasOwn, type Data } from '../shared/objects.js';

/** A user's callback, seen from the inside. */
export type Callback = (first: never, second: never) => unknown;

export type Rule = (options: Data, given: Data, props: Data) => unknown;

/** A type as it is declared: an expression such as `'(string|int)[]'`, or a class. */
export type TypeSpec = string | (abstract new (...args: never[]) => unknown);

/** A check of one option that sees all props and defaults, even if the option is absent. It returns what is wrong. */
export type Validator = (props: Data, component: string | undefined) => string | undefined;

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
  required?: boolean;
  /** The static default; under a computed one, what the first `previous()` gives. */
  fallback?: unknown;
  computed?: ComputedDefault | undefined;
  /** How many ancestors the resolver had when it set the default. Their providers' defaults do not reach it. */
  level: number;
  types?: readonly TypeSpec[] | undefined;
  values?: readonly unknown[] | undefined;
  validator?: Validator;
  normalizers?: readonly Callback[] | undefined;
  /** The callbacks and resolvers given to `setOptions`, and the function that runs them. */
  groups?: readonly unknown[] | undefined;
  declareGroup?: ((parent: Data) => Declaration) | undefined;
  deprecation?: Deprecation | undefined;
  info?: string | undefined;
  merger?: Callback | undefined;
  aliasOf?: string | undefined;
  map?: ((value: unknown) => unknown) | undefined;
}

export interface Declaration {
  readonly name: string | undefined;
  /** Oldest first. Set on a copy made by `extend`, and only there. */
  ancestors?: readonly string[] | undefined;
  readonly options: Map<string, Option>;
  /** Each name that was ever removed, with its level. */
  removed?: Map<string, number> | undefined;
  rules?: readonly Rule[] | undefined;
  /** `true`, or a filter of names. */
  extras?: true | ((name: string) => unknown) | undefined;
  ignoreUndefined?: boolean | undefined;
  prototype?: 'list' | 'record' | boolean | undefined;
  isGroup?: boolean | undefined;
  locked?: boolean;
  /** This copy's plan, which each change drops. In a WeakMap, V8 would be slow to collect short-lived resolvers. */
  [LOCAL]?: unknown;
}

type Resolver = { [DECLARATION]?: Declaration; [FIRST_DECLARATION]?: Declaration };

/** The declaration behind a resolver of any copy of the library. One of a later release throws, and says why. */
export const declarationOf = (value: unknown): Declaration | undefined =>
  (value as Resolver | undefined)?.[DECLARATION] ?? (value as Resolver | undefined)?.[FIRST_DECLARATION];

/** The callback of what `computed` returns, or `undefined` for any other value. */
export function computedCallbackOf(value: unknown): ComputedDefault['callback'] | undefined {
  try {
    // A proxy, such as a test's mock of an image or a style sheet, answers for any key. A revoked one throws.
    return typeof value === 'object' && value && hasOwn(value, COMPUTED) ? (value as never)[COMPUTED] : undefined;
  } catch {
    return undefined;
  }
}

export const hasDefault = (option: Option): boolean => option.fallback !== undefined || !!option.computed;

export const isMissing = (option: Option): boolean => !!option.required && !hasDefault(option);

export const isAlias = (option: Option): boolean => option.aliasOf !== undefined;
