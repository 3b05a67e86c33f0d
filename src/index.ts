export {
  AccessError,
  computed,
  describeOptions,
  InvalidOptionsError,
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
} from './core/index.js';
export { resetWarnings } from './core/log.js';
export { clearResolverCache } from './react/cache.js';
export { OptionsProvider } from './react/OptionsProvider.js';
export { resolveProps } from './react/resolveProps.js';
export type { ComponentWithOptions, OptionsRegistry } from './react/types.js';
export { useResolvedProps } from './react/useResolvedProps.js';
export { withOptions } from './react/withOptions.js';
