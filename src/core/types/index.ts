export type { Computed } from './computed.js';
export type { OptionConfigurator } from './OptionConfigurator.js';
export type { InputOf, OutputOf, OwnOf, ResolverSource } from './sides.js';
