// React's server build has no `createContext`, so it is neither imported by name nor called at load.
import * as React from 'react';
import type { Declaration } from '../../core/declare/declaration.js';
import type { Plan } from '../../core/resolve/plan.js';
import type { Layer } from '../../core/resolve/state.js';
import { CONTEXTS } from '../../core/shared/keys.js';
import type { Data } from '../../core/shared/objects.js';
import type { CheckerClass } from '../edition.js';

export type OnIssue = 'log' | 'throw' | ((issue: never) => void);

/** Where a resolution starts: with `values` in place of its plan's defaults, and with a layer still to apply. */
export interface Start {
  readonly plan: Plan;
  readonly values?: readonly unknown[] | undefined;
  readonly layer?: Layer | undefined;
}

/** The part of a scope that serves only the copy of the library that made it. */
interface Local {
  /** Tells which copy that is. */
  readonly copy: unknown;
  /** The checker that a provider of the root entry lends to lite components. */
  readonly Checker: CheckerClass | undefined;
  readonly startOf: (declaration: Declaration, name: string | undefined) => Start;
}

/** What the providers above a component add up to. Other copies of the library read it: see shared/keys.ts. */
export interface Scope {
  /** Each provider's `defaults`, outermost first, with its `allow`. */
  readonly defaults: readonly Data[];
  /** The layers that those give a component. The code is the provider's, so an app with none does not ship it. */
  readonly layersFor: (declaration: Declaration, name: string | undefined) => Layer | undefined;
  readonly onIssue: OnIssue | undefined;
  readonly check: boolean | undefined;
  /** The Storybook addon's hook, and whether this scope's issues are its own. */
  readonly useWatch: ((issues: readonly unknown[], resolver: object) => void) | undefined;
  readonly isWatched: boolean;
  /** How often a theme was found edited in place. A memo compares by identity, so none is used across such an edit. */
  readonly edits?: number;
  readonly local?: Local;
}

type ScopeContext = React.Context<Scope | undefined>;

let context: ScopeContext | undefined;

/** One context for each copy of React, shared by all copies of the library. */
function findContext(): ScopeContext {
  const contexts = ((globalThis as { [CONTEXTS]?: WeakMap<object, ScopeContext> })[CONTEXTS] ??= new WeakMap());
  const { createContext } = React;
  if (!contexts.has(createContext)) contexts.set(createContext, createContext<Scope | undefined>(undefined));
  return contexts.get(createContext)!;
}

export const scopeContext = (): ScopeContext => (context ??= findContext());

export const localOf = (scope: Scope | undefined): Local | undefined =>
  scope?.local?.copy === scopeContext ? scope.local : undefined;
