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
  printPath,
  UndefinedOptionsError,
  type Computed,
  type DescribedGroup,
  type DescribedOption,
  type DescribedShape,
  type InputOf,
  type Issue,
  type OptionConfigurator,
  type OptionDescription,
  type OutputOf,
  type ResolverDescription,
  type OwnOf,
} from './core/index.js';
export { resetWarnings } from './core/issues/console.js';
export { OptionsProvider, useResolvedProps, withOptions } from './entries/root/client.js';
export { resolveProps, restOf } from './entries/root/server.js';
export { clearResolverCache } from './react/configured.js';
export type {
  ComponentWithOptions,
  OptionsDefaults,
  OptionsRegistry,
  ResolvedProps,
  RestOf,
} from './react/types/index.js';
