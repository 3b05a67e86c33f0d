// React's server build has no `createContext`, so it is neither imported by name nor called at load.
import * as React from 'react';
import type { Declaration } from '../../core/declare/declaration.js';
import type { Checker } from '../../core/resolve/checker.js';
import type { Layer } from '../../core/resolve/state.js';
import { CONTEXTS, LOCAL } from '../../core/shared/keys.js';
import type { Data } from '../../core/shared/objects.js';

export type OnIssue = 'log' | 'throw' | ((issue: never) => void);

/** The highest of the providers' layers for a component. It may hold the plan's defaults with all of them applied. */
export type ThemeLayer = Layer & { [LOCAL]?: readonly unknown[] | undefined };

/** What the providers above a component add up to. Other copies of the library read it: see shared/keys.ts. */
export interface Scope {
  /** Each provider's `defaults`, outermost first, with its `allow`. */
  readonly defaults: readonly Data[];
  /** The layers that those give a component. The code is the provider's, so an app with none does not ship it. */
  readonly layersFor: (declaration: Declaration, name: string | undefined) => ThemeLayer | undefined;
  readonly onIssue: OnIssue | undefined;
  readonly check: boolean | undefined;
  /** The Storybook addon's hook, and whether this scope's issues are its own. */
  readonly useWatch: ((issues: readonly unknown[], resolver: object) => void) | undefined;
  readonly isWatched: boolean;
  /** How often a theme was found edited in place. A memo compares by identity, so none is used across such an edit. */
  readonly edits?: number;
  /** The checker that a provider of the root entry lends to lite components. */
  readonly [LOCAL]?: Checker | undefined;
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
