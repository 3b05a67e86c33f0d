import { attachMemo, type Memo } from '../core/resolve/memo.js';
import { planOf } from '../core/resolve/plan.js';
import type { Data } from '../core/shared/objects.js';
import { lockDeclaration, wasUsed } from './cache.js';
import type { Edition } from './edition.js';
import { createPropsState, pickDeclared, resolveAndDeliver, type LayerSettings } from './propsState.js';
import { localOf, type Scope } from './provider/scope.js';

/** A component instance's last resolution, with all that went into it. */
export interface Instance {
  readonly source: object;
  readonly name: string | undefined;
  readonly defaults: unknown;
  /** The declared part of the context. */
  readonly context: Data | undefined;
  readonly scope: Scope | undefined;
  readonly memo: Memo;
  /** Absent if the props were not checked. */
  readonly issues: readonly unknown[] | undefined;
  /** For how many resolutions in a row the resolver has been a new one. */
  readonly newResolverStreak: number;
  props: Data;
  /** The props as a flat list of names and values, which is faster to compare. Made at the first re-render. */
  flatProps: unknown[] | undefined;
}

/** Resolves and reports, drawing on the last resolution. */
export function resolveInstance(
  edition: Edition,
  source: object,
  props: Data,
  settings: LayerSettings | undefined,
  scope: Scope | undefined,
  last: Instance | undefined,
): Instance {
  const newResolverStreak = last && last.source !== source && !wasUsed(source) ? last.newResolverStreak + 1 : 0;
  const declaration = lockDeclaration(edition, source);
  const name = settings?.name;
  const defaults = settings?.defaults;
  const context = pickDeclared(edition, declaration, settings?.context);
  const component = name ?? declaration.name;

  const local = localOf(scope);
  const Checker = (scope?.check ?? edition.isDevelopment) && (edition.Checker ?? local?.Checker);
  const checker = Checker ? new Checker(component, scope?.defaults) : undefined;
  // One new resolver may be a switch to another that lasts.
  if (newResolverStreak > 1) checker?.newResolver();

  // A checker must see each layer, to tell which one is at fault.
  const start =
    local && !checker
      ? local.startOf(declaration, component)
      : { plan: planOf(declaration), layer: scope?.layersFor(declaration, component) };
  const state = createPropsState(edition, checker, start, props, context, defaults);
  const memo = attachMemo(state, last?.scope?.edits === scope?.edits ? last?.memo : undefined);
  resolveAndDeliver(state, checker, scope?.onIssue);
  const issues = checker?.issues;
  return { source, name, defaults, context, scope, memo, issues, newResolverStreak, props, flatProps: undefined };
}
