import type { Definition } from '../core/type/behavior.js';
import type { Options } from '../core/type/plan.js';

export interface ViewProps {
  type: Definition;
  /** Resolved options and native props. One that is invalid has been reported, and is still here. */
  props: Options;
}

/** What a component gives its view. */
export interface RootViewProps extends ViewProps {
  /** The component's props before any default. */
  given: Options;
}

const resolvers = /* @__PURE__ */ new WeakMap<Definition, Definition['resolver']>();

function buildPropsResolver(type: Definition): Definition['resolver'] {
  const resolver = type.resolver.extend().allowExtraOptions();
  for (const [name, standIn] of Object.entries(type['~behavior'].standIns ?? {})) {
    if (resolver.isMissing(name)) resolver.setDefault(name, standIn);
  }
  // Being extended is what locks a resolver.
  resolver.extend();
  return resolver;
}

/** A type's resolver for JSX, where native props pass. `defineFields` uses the type's own, which refuses them. */
export function propsResolver(type: Definition): Definition['resolver'] {
  const resolver = resolvers.get(type) ?? buildPropsResolver(type);
  resolvers.set(type, resolver);
  return resolver;
}

/** The props that are no options of the type, and so belong to the control. */
export function nativeProps({ type, props }: ViewProps): Options {
  return Object.fromEntries(Object.entries(props).filter(([name]) => !type.resolver.isDefined(name)));
}

/** An option that should be an object, or an empty one if it is not. */
export function asObject(value: unknown): Options {
  return typeof value === 'object' && value !== null ? (value as Options) : {};
}
