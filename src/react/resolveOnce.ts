import { planOf } from '../core/resolve/plan.js';
import { resolveObject } from '../core/resolve/resolveObject.js';
import type { Data } from '../core/shared/objects.js';
import { lockDeclaration } from './cache.js';
import type { Edition } from './edition.js';
import { createPropsState, takeSettings, type LayerSettings } from './propsState.js';
import type { OnIssue } from './provider/scope.js';

interface OnceSettings extends LayerSettings {
  readonly onIssue?: OnIssue | undefined;
  readonly check?: boolean | undefined;
}

/** The body of `resolveProps`. */
export function resolveOnce(edition: Edition, source: object, props: unknown, settings?: OnceSettings): Data {
  const declaration = lockDeclaration(edition, source);
  const onIssue = settings?.onIssue;
  if (onIssue) edition.guard?.assertArgument('onIssue', onIssue);
  const checker = (settings?.check ?? edition.isDevelopment) ? edition.checker : undefined;
  const layers = settings && takeSettings(edition, declaration, settings);
  const state = createPropsState(edition, checker, planOf(declaration), props, layers);
  return checker
    ? checker.resolveProps(state, props, settings?.name ?? declaration.name, { onIssue })
    : resolveObject(state);
}
