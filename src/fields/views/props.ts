import type { Definition, Options } from '../core/behavior.js';

export interface ViewProps {
  type: Definition;
  /** Resolved options and native props. One that is invalid has been reported, and is still here. */
  props: Options;
}

const resolvers = /* @__PURE__ */ new WeakMap<Definition, Definition['resolver']>();

/** A type's resolver for JSX, where native props pass. `defineFields` uses the type's own, which refuses them. */
export function propsResolver(type: Definition): Definition['resolver'] {
  const resolver = resolvers.get(type) ?? type.resolver.extend().allowExtraOptions();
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
