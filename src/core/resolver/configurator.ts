/** What `define` returns: the resolver's setters, for one option. */
export type Configurator = Record<string, (...values: unknown[]) => unknown>;

export function configure(target: object, name: string): Configurator {
  const resolver = target as Configurator;
  const call = (method: string, ...values: unknown[]): Configurator => {
    resolver[method]!(...values);
    return configurator;
  };
  const configurator: Configurator = {
    required: () => call('setRequired', name),
    default: (value) => call('setDefault', name, value),
    allowedTypes: (...types) => call('setAllowedTypes', name, types),
    allowedValues: (...values) => call('setAllowedValues', name, values),
    normalize: (normalizer) => call('setNormalizer', name, normalizer),
    deprecated: (...details) => call('setDeprecated', name, ...details),
    info: (text) => call('setInfo', name, text),
    options: (source) => call('setOptions', name, source),
    ignoreUndefined: (ignore) => call('setIgnoreUndefined', ignore),
    define: (next) => resolver.define!(next),
    end: () => resolver,
  };
  return call('setDefined', name);
}
