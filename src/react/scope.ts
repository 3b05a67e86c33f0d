// React's server build has no `createContext`, so it is neither imported by name nor called at load.
import * as React from 'react';
import type { Declaration } from '../core/declaration.js';
import type { Layer } from '../core/frame.js';
import type { Issue } from '../core/issue.js';
import type { Data } from '../core/shared/objects.js';
import type { OnIssue } from './reporting.js';

/** What the providers above a component add up to. */
export interface Scope {
  /** Each provider's `defaults`, outermost first. */
  readonly defaults: readonly Data[];
  /** The layers that those give a component. The code is the provider's, so an app with none does not ship it. */
  readonly layersFor: (declaration: Declaration, name: string | undefined) => Layer | undefined;
  readonly onIssue: OnIssue | undefined;
  readonly check: boolean | undefined;
  /** The Storybook addon's hook, and whether this scope's issues are its own. */
  readonly useWatch: ((issues: readonly Issue[], resolver: object) => void) | undefined;
  readonly isWatched: boolean;
}

type ScopeContext = React.Context<Scope | undefined>;

const CONTEXTS = /* @__PURE__ */ Symbol.for('react-options-resolver.contexts');

let context: ScopeContext | undefined;

/** One context for each copy of React, shared by the ES and CommonJS builds. */
function findContext(): ScopeContext {
  const contexts = ((globalThis as { [CONTEXTS]?: WeakMap<object, ScopeContext> })[CONTEXTS] ??= new WeakMap());
  const { createContext } = React;
  if (!contexts.has(createContext)) contexts.set(createContext, createContext<Scope | undefined>(undefined));
  return contexts.get(createContext)!;
}

export const scopeContext = (): ScopeContext => (context ??= findContext());
