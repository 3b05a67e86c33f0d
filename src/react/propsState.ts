// What the hook and `resolveProps` share: stacking a component's layers, and resolving them.
import type { Declaration } from '../core/declare/declaration.js';
import type { PropsChecker } from '../core/resolve/checker.js';
import { createResolution, resolveObject } from '../core/resolve/resolveObject.js';
import { createObjectState, type Layer, type ObjectState } from '../core/resolve/state.js';
import { isObject, put, type Data } from '../core/shared/objects.js';
import type { Edition } from './edition.js';
import type { OnIssue, Start } from './provider/scope.js';

export interface LayerSettings {
  readonly name?: string | undefined;
  readonly defaults?: unknown;
  readonly context?: unknown;
}

/** The part of a context that is a layer: its declared names. */
export function pickDeclared({ guard }: Edition, { options }: Declaration, context: unknown): Data | undefined {
  if (!context) return;
  guard?.assertArgument('object', context);
  const picked: Data = {};
  for (const name of Object.keys(context)) if (options.has(name)) put(picked, name, (context as Data)[name]);
  return picked;
}

/** The state for a component's props, laid over its context, that over its `defaults`, and those over its providers'. */
export function createPropsState(
  { guard }: Edition,
  checker: PropsChecker | undefined,
  { plan, values, layer: lower }: Start,
  props: unknown,
  context: Data | undefined,
  defaults: unknown,
): ObjectState {
  checker?.root(props);
  if (defaults) {
    guard?.assertArgument('defaults', defaults);
    lower = { value: defaults, source: 'defaults', lower };
  }
  if (context) lower = { value: context, source: 'context', lower };
  const layer: Layer = { value: isObject(props) ? props : {}, source: 'props', lower };
  return createObjectState(createResolution('props', checker, guard), plan, layer, values);
}

/** Resolves props and delivers their issues, also when a callback throws: a bad prop is then the likely cause. */
export function resolveAndDeliver(
  state: ObjectState,
  checker: PropsChecker | undefined,
  onIssue: OnIssue | undefined,
): Data {
  try {
    return resolveObject(state);
  } finally {
    checker?.deliver(state.plan.declaration, onIssue);
  }
}
