export { computed } from './computed.js';
export { describeOptions, type OptionDescription } from './describeOptions.js';
export {
  AccessError,
  InvalidOptionsError,
  MissingOptionsError,
  NoConfigurationError,
  NoSuchOptionError,
  OptionDefinitionError,
  OptionsResolverError,
  UndefinedOptionsError,
} from './errors.js';
export type { Issue } from './issue.js';
export { chainHandlers } from './mergers/chainHandlers.js';
export { mergeClassNames } from './mergers/mergeClassNames.js';
export { mergeSlotProps } from './mergers/mergeSlotProps.js';
export { OptionsResolver } from './OptionsResolver.js';
export { OptionsResolverIntrospector } from './OptionsResolverIntrospector.js';
export { peek } from './peek.js';
export type { Computed, InputOf, OptionConfigurator, OutputOf, OwnOf } from './types/index.js';
