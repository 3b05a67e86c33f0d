import type { Report } from '../core/resolve/checker.js';
import { attachMemo, type Memo } from '../core/resolve/memo.js';
import { planOf } from '../core/resolve/plan.js';
import { resolveObject } from '../core/resolve/resolveObject.js';
import { LOCAL } from '../core/shared/keys.js';
import type { Data } from '../core/shared/objects.js';
import { lockDeclaration } from './cache.js';
import type { Edition } from './edition.js';
import { createPropsState, type LayerSettings } from './propsState.js';
import type { Scope } from './provider/scope.js';

/** A component instance's last resolution, with all that went into it. */
export interface Instance {
  readonly source: object;
  readonly settings: LayerSettings | undefined;
  readonly scope: Scope | undefined;
  readonly memo: Memo;
  /** Absent if the props were not checked. */
  readonly report: Report | undefined;
  /** The memo's result. Having it here spares most re-renders a look at the memo. */
  result: Data;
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
  const declaration = lockDeclaration(edition, source);
  const plan = planOf(declaration);
  const component = settings?.name ?? declaration.name;
  const checker = (scope?.check ?? edition.isDevelopment) ? (edition.checker ?? scope![LOCAL]) : undefined;
  const state = createPropsState(edition, checker, plan, props, settings, scope?.layersFor(declaration, component));
  const memo = attachMemo(state, last?.scope?.edits === scope?.edits ? last?.memo : undefined);
  const result = checker ? checker.resolveProps(state, props, component, scope, last?.report) : resolveObject(state);
  const report = state.resolution.notes as Report | undefined;
  return { source, settings, scope, memo, report, result, flatProps: undefined };
}
