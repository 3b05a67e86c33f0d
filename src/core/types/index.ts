export type { Computed } from './computed.js';
export type { OptionConfigurator } from './OptionConfigurator.js';
export type { InputOf, OutputOf, ResolverSource } from './sides.js';
