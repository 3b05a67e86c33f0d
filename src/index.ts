export {
  AccessError,
  chainHandlers,
  computed,
  describeOptions,
  describeResolver,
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
  type DescribedGroup,
  type DescribedOption,
  type InputOf,
  type Issue,
  type OptionConfigurator,
  type OptionDescription,
  type OutputOf,
  type ResolverDescription,
  type OwnOf,
} from './core/index.js';
export { resetWarnings } from './core/issues/console.js';
export { OptionsProvider } from './entries/full/OptionsProvider.js';
export { resolveProps } from './entries/full/resolveProps.js';
export { restOf } from './entries/full/restOf.js';
export { useResolvedProps } from './entries/full/useResolvedProps.js';
export { withOptions } from './entries/full/withOptions.js';
export { clearResolverCache } from './react/cache.js';
export type {
  ComponentWithOptions,
  OptionsDefaults,
  OptionsRegistry,
  ResolvedProps,
  RestOf,
} from './react/types/index.js';
