// What the hook and `resolveProps` share: from a component's layers to its props.
import { declarationOf, type Declaration } from '../core/declare/declaration.js';
import { isObject, pick, type Data } from '../core/shared/objects.js';
import { createState, planOf, resolveObject } from '../core/stages/merge.js';
import type { Layer, Memo, ObjectState } from '../core/stages/state.js';
import type { Checks } from './checks.js';
import { development } from './development.js';
import type { Reporting } from './provider/scope.js';

export interface LayerSettings {
  readonly name?: string | undefined;
  readonly defaults?: unknown;
  readonly context?: unknown;
}

/** The declaration behind a resolver, which is locked from now on. */
export function lockDeclaration(resolver: object, settings?: object): Declaration {
  development?.assertUse(resolver, settings);
  const declaration = declarationOf(resolver)!;
  declaration.locked = true;
  return declaration;
}

/** A copy of the settings, in which the context has only its declared names. */
export const takeSettings = ({ options }: Declaration, { name, defaults, context }: LayerSettings): LayerSettings => ({
  name,
  defaults,
  context: context && pick(context as Data, (key) => options.has(key)),
});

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
  return createState(planOf(declaration), { value: isObject(props) ? props : {}, source: 'props', lower }, memo, last);
}

/** The body of `resolveProps`. In production it has only the checks that its entry brings. */
export function resolveOnce(
  resolver: object,
  props: unknown,
  settings?: LayerSettings & Reporting,
  own?: Checks,
): Data {
  const declaration = lockDeclaration(resolver, settings);
  const state = stackLayers(declaration, props, settings && takeSettings(declaration, settings));
  const checks = development ?? (settings && own);
  return checks?.resolve(state, props, settings?.name ?? declaration.name, settings) ?? resolveObject(state);
}

/** The body of `restOf`. */
export function pickRest(resolver: object, props: object): Data {
  const { options, removed } = lockDeclaration(resolver);
  return pick(props as Data, (name) => !options.has(name) && !removed?.has(name));
}
