// What is not exported from an entry is no interface: a user's declarations can spell out an alias, but must name those.

export type { PropsFor, ResolvedProps } from './props.js';
export type { OptionsDefaults, OptionsProviderProps, OptionsRegistry } from './provider.js';
export type { RestOf } from './restProps.js';
export type { Reporting, Settings } from './settings.js';
export type { Accepting, AnyComponent, ComponentWithOptions, PropsOf, WithOptions } from './wrapper.js';
