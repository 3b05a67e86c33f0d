import { planOf } from '../core/resolve/plan.js';
import type { Data } from '../core/shared/objects.js';
import { lockDeclaration } from './cache.js';
import type { Edition } from './edition.js';
import { createPropsState, pickDeclared, resolveAndDeliver, type LayerSettings } from './propsState.js';
import type { OnIssue } from './provider/scope.js';

interface OnceSettings extends LayerSettings {
  readonly onIssue?: OnIssue | undefined;
  readonly check?: boolean | undefined;
}

const NO_SETTINGS: OnceSettings = {};

/** The body of `resolveProps`. */
export function resolveOnce(edition: Edition, source: object, props: unknown, settings?: OnceSettings): Data {
  const declaration = lockDeclaration(edition, source);
  const { name, defaults, context, onIssue, check } = settings ?? NO_SETTINGS;
  const { Checker, guard, isDevelopment } = edition;
  if (onIssue) guard?.assertArgument('onIssue', onIssue);
  const checker = Checker && (check ?? isDevelopment) ? new Checker(name ?? declaration.name, undefined) : undefined;
  const picked = pickDeclared(edition, declaration, context);
  const state = createPropsState(edition, checker, { plan: planOf(declaration) }, props, picked, defaults);
  return resolveAndDeliver(state, checker, onIssue);
}
