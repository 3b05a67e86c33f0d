// The root entry's names. Those from core are the very same, and a bundle holds only the ones that it uses.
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
export { OptionsProvider, useResolvedProps, withOptions } from './entries/lite/client.js';
export { OptionsResolver } from './entries/lite/OptionsResolver.js';
export { resolveProps, restOf } from './entries/lite/server.js';
export { clearResolverCache } from './react/configured.js';
export type {
  ComponentWithOptions,
  OptionsDefaults,
  OptionsRegistry,
  ResolvedProps,
  RestOf,
} from './react/types/index.js';
