import type { Builder } from './Builder.js';
import type { Callback, Deprecation, TypeSpec } from './declaration.js';

/** What `define` returns: the resolver's setters, for one option. */
export interface Configurator {
  required(): Configurator;
  default(value: unknown): Configurator;
  allowedTypes(...types: TypeSpec[]): Configurator;
  allowedValues(...values: unknown[]): Configurator;
  normalize(normalizer: Callback): Configurator;
  deprecated(packageName: string, version: string, message?: Deprecation['message']): Configurator;
  info(text: string): Configurator;
  options(source: unknown): Configurator;
  ignoreUndefined(ignore?: boolean): Configurator;
  define(name: string): Configurator;
  end(): Builder;
}

export function configure(resolver: Builder, name: string): Configurator {
  const chain = (_: Builder): Configurator => configurator;
  const configurator: Configurator = {
    required: () => chain(resolver.setRequired(name)),
    default: (value) => chain(resolver.setDefault(name, value)),
    allowedTypes: (...types) => chain(resolver.setAllowedTypes(name, types)),
    allowedValues: (...values) => chain(resolver.setAllowedValues(name, values)),
    normalize: (normalizer) => chain(resolver.setNormalizer(name, normalizer)),
    deprecated: (...details) => chain(resolver.setDeprecated(name, ...details)),
    info: (text) => chain(resolver.setInfo(name, text)),
    options: (source) => chain(resolver.setOptions(name, source)),
    ignoreUndefined: (ignore) => chain(resolver.setIgnoreUndefined(ignore)),
    define: (next) => resolver.define(next),
    end: () => resolver,
  };
  return configurator;
}
