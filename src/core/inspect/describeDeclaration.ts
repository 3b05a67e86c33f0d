import type { Declaration, Option } from '../declare/declaration.js';
import type { DescribedOption, DescribedOptions } from './resolverDescription.js';

export function withoutUndefined<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}

const aliasPathOf = ({ aliasOf, aliasKeys }: Option): string[] | undefined =>
  aliasKeys?.length ? [aliasOf!, ...aliasKeys] : undefined;

function describeDeprecation({ deprecation }: Option): DescribedOption['deprecated'] {
  if (!deprecation) return undefined;
  const { packageName, version, message } = deprecation;
  const conditional = typeof message === 'function';
  return withoutUndefined({
    packageName,
    version,
    message: conditional ? undefined : message,
    conditional,
  });
}

/** `lineage` is the ancestors' names, and then the resolver's. */
function describeOption(option: Option, lineage: readonly (string | undefined)[]): DescribedOption {
  const { name, required, computed, fallback, definedBy, level = 0, types, values, info, aliasOf, map } = option;
  const isOverridden = level > lineage.lastIndexOf(definedBy) && lineage.includes(definedBy);
  return withoutUndefined({
    name,
    required: !!required,
    mustBeGiven: false,
    computed: !!computed,
    defaultValue: computed ? undefined : fallback,
    definedBy,
    overriddenBy: isOverridden ? lineage[level] : undefined,
    types: types?.slice(),
    values: values?.slice(),
    validator: 'validator' in option && !!option.validator,
    normalizers: option.normalizers?.length ?? 0,
    merger: !!option.merger,
    info,
    deprecated: describeDeprecation(option),
    aliasOf,
    aliasPath: aliasPathOf(option),
    map,
  });
}

/** What one declaration says by itself. `group` and `mustBeGiven` are filled in once its groups are known. */
export function describeDeclaration(declaration: Declaration, name: string | undefined): DescribedOptions {
  const { ancestors = [], options, extras, removed, rules } = declaration;
  const lineage = [...ancestors, name];
  return {
    ...(name !== undefined && { name }),
    ancestors: [...ancestors],
    options: [...options.values()].map((option) => describeOption(option, lineage)),
    extras: typeof extras === 'function' ? 'filtered' : extras ? 'all' : 'none',
    ...(extras === 'rest' && { restProps: true }),
    ignoresUndeclared: !!declaration.ignoreUndefined,
    removed: [...(removed?.keys() ?? [])].filter((gone) => !options.has(gone)),
    rules: rules?.length ?? 0,
  };
}
