// React's server build has no `createContext`, so it is neither imported by name nor called at load.
import * as React from 'react';
import type { Declaration } from '../../core/declare/declaration.js';
import { CONTEXTS, DECLARATION } from '../../core/shared/keys.js';
import type { Data } from '../../core/shared/objects.js';
import type { Layer } from '../../core/stages/state.js';
import type { Checks } from '../checks.js';

export type OnIssue = 'log' | 'throw' | ((issue: never) => void);

/** Checks serve the declarations of their own release alone, so they go under the same key. */
export { DECLARATION as CHECKS };

export interface Reporting {
  /** Each provider's `allow`. */
  readonly allow?: readonly Data[] | undefined;
  readonly onIssue?: OnIssue | undefined;
  readonly check?: boolean | undefined;
  /** The Storybook addon's hook, and whether this scope's issues are its own. */
  readonly useWatch?: ((issues: readonly unknown[] | undefined, resolver: object) => void) | undefined;
  readonly isWatched?: boolean;
}

/**
 * What the providers above a component add up to. All releases in an app share it, so its fields keep their meanings,
 * and so do those that `layersFor` reads: a declaration's `ancestors`, `removed` and `options`, with `level` and `aliasOf`.
 */
export interface Scope extends Reporting {
  /** Each provider's `defaults`, outermost first. */
  readonly defaults: readonly Data[];
  /** The layers that those give a component. The code is the provider's, so an app with none does not ship it. */
  readonly layersFor: (declaration: Declaration, name: string | undefined) => Layer | undefined;
  /** How often a theme was found edited in place. A memo compares by identity, so none is used across such an edit. */
  readonly edits?: number;
  /** In production the hook has no checks but these, which a provider of the root entry brings. */
  readonly [DECLARATION]?: Checks | undefined;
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
