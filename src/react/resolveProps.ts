// What the hook and `resolveProps` share: from a component's layers to its props.
import type { Declaration } from '../core/declare/declaration.js';
import { isObject, pick, type Data } from '../core/shared/objects.js';
import { createState, planOf, resolveObject } from '../core/stages/merge.js';
import type { Layer, Memo, ObjectState } from '../core/stages/state.js';
import { development } from './development.js';
import { lockDeclaration, type Check, type Edition } from './edition.js';
import type { Scope } from './provider/scope.js';

export interface LayerSettings {
  readonly name?: string | undefined;
  readonly defaults?: unknown;
  readonly context?: unknown;
}

/** How props are checked, as a provider or the settings of `resolveProps` say. */
type CheckSettings = Partial<Pick<Scope, 'onIssue' | 'check' | 'allow'>>;

/** A copy of the settings, in which the context has only its declared names. */
export function takeSettings({ options }: Declaration, settings: LayerSettings): LayerSettings {
  const { name, defaults, context } = settings;
  development?.assertSettings(settings);
  return { name, defaults, context: context && pick(context as Data, (key) => options.has(key)) };
}

/** The state for a component's props, laid over its context, that over its `defaults`, and those over its providers'. */
export function stackLayers(
  declaration: Declaration,
  props: unknown,
  settings: LayerSettings | undefined,
  lower?: Layer,
  memo?: Memo,
  last?: Memo,
): ObjectState {
  if (settings?.defaults) lower = { value: settings.defaults, source: 'defaults', lower };
  if (settings?.context) lower = { value: settings.context, source: 'context', lower };
  return createState(
    planOf(declaration),
    { value: isObject(props) ? props : {}, source: 'props', lower },
    undefined,
    memo,
    last,
  );
}

/** Resolves, with checks in development unless `check` says otherwise. */
export function resolveLayers(
  state: ObjectState,
  props: unknown,
  component: string | undefined,
  settings: CheckSettings | undefined,
  checkInProduction: Check | undefined,
): Data {
  const check = (settings?.check ?? development) && (development?.check ?? checkInProduction);
  return check
    ? check(state, props, {
        component,
        allow: settings?.allow,
        onIssue: settings?.onIssue,
        findOwners: development?.findOwners,
      })
    : resolveObject(state);
}

/** The body of `resolveProps`. */
export function resolveOnce(
  edition: Edition,
  source: object,
  props: unknown,
  settings?: LayerSettings & CheckSettings,
): Data {
  const declaration = lockDeclaration(edition, source);
  const state = stackLayers(declaration, props, settings && takeSettings(declaration, settings));
  return resolveLayers(state, props, settings?.name ?? declaration.name, settings, edition.check);
}
