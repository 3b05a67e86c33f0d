// What the hook and `resolveProps` share: stacking a component's layers.
import type { Declaration } from '../core/declare/declaration.js';
import type { Checker } from '../core/resolve/checker.js';
import type { Plan } from '../core/resolve/plan.js';
import { createResolution } from '../core/resolve/resolveObject.js';
import { createObjectState, type Layer, type ObjectState } from '../core/resolve/state.js';
import { LOCAL } from '../core/shared/keys.js';
import { isObject, pick, type Data } from '../core/shared/objects.js';
import type { Edition } from './edition.js';
import type { ThemeLayer } from './provider/scope.js';

export interface LayerSettings {
  readonly name?: string | undefined;
  readonly defaults?: unknown;
  readonly context?: unknown;
}

/** A copy of the settings, in which the context has only its declared names. */
export function takeSettings(edition: Edition, declaration: Declaration, settings: LayerSettings): LayerSettings {
  const { name, defaults, context } = settings;
  if (defaults) edition.guard?.assertArgument('defaults', defaults);
  if (context) edition.guard?.assertArgument('object', context);
  return { name, defaults, context: context && pick(context as Data, (key) => declaration.options.has(key)) };
}

/** The state for a component's props, laid over its context, that over its `defaults`, and those over its providers'. */
export function createPropsState(
  edition: Edition,
  checker: Checker | undefined,
  plan: Plan,
  props: unknown,
  settings: LayerSettings | undefined,
  theme?: ThemeLayer,
): ObjectState {
  // A checker must see each layer, to tell which one is at fault.
  const folded = checker ? undefined : theme?.[LOCAL];
  let lower: Layer | undefined = folded ? undefined : theme;
  if (settings?.defaults) lower = { value: settings.defaults, source: 'defaults', lower };
  if (settings?.context) lower = { value: settings.context, source: 'context', lower };
  const layer: Layer = { value: isObject(props) ? props : {}, source: 'props', lower };
  return createObjectState(createResolution(false, checker, edition.guard), plan, layer, folded);
}
