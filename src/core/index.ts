export { computed } from './stages/derive.js';
export { describeOptions, type OptionDescription } from './inspect/describeOptions.js';
export { describeResolver } from './inspect/describeResolver.js';
export type {
  DescribedGroup,
  DescribedOption,
  DescribedShape,
  ResolverDescription,
} from './inspect/resolverDescription.js';
export {
  AccessError,
  InvalidOptionsError,
  MissingOptionsError,
  NoConfigurationError,
  NoSuchOptionError,
  OptionDefinitionError,
  OptionsResolverError,
  UndefinedOptionsError,
} from './issues/errors.js';
export type { Issue } from './issues/issue.js';
export { printPath } from './issues/print.js';
export { chainHandlers } from './mergers/chainHandlers.js';
export { mergeClassNames } from './mergers/mergeClassNames.js';
export { mergeSlotProps } from './mergers/mergeSlotProps.js';
export { OptionsResolver } from './OptionsResolver.js';
export { OptionsResolverIntrospector } from './inspect/OptionsResolverIntrospector.js';
export { peek } from './stages/peek.js';
export type { Computed, InputOf, OptionConfigurator, OutputOf, OwnOf } from './types/index.js';
