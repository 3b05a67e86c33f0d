export {
  AccessError,
  chainHandlers,
  computed,
  describeOptions,
  InvalidOptionsError,
  mergeClassNames,
  mergeSlotProps,
  MissingOptionsError,
  NoConfigurationError,
  NoSuchOptionError,
  OptionDefinitionError,
  OptionsResolver,
  OptionsResolverError,
  OptionsResolverIntrospector,
  peek,
  UndefinedOptionsError,
  type Computed,
  type InputOf,
  type Issue,
  type OptionConfigurator,
  type OptionDescription,
  type OutputOf,
  type OwnOf,
} from './core/index.js';
export { resetWarnings } from './core/log.js';
export { clearResolverCache } from './react/cache.js';
export { OptionsProvider } from './react/OptionsProvider.js';
export { resolveProps } from './react/resolveProps.js';
export { restOf } from './react/restOf.js';
export type { ComponentWithOptions, OptionsDefaults, OptionsRegistry, ResolvedProps } from './react/types/index.js';
export { useResolvedProps } from './react/useResolvedProps.js';
export { withOptions } from './react/withOptions.js';
