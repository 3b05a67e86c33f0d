// The setters that attach no stage. All setters trust their arguments: resolver/guards.ts tests those. Their public
// types and docs are in OptionsResolver.ts.
import { COMPUTED } from '../shared/keys.js';
import { concat, toList, type Data } from '../shared/objects.js';
import {
  declare,
  isComputed,
  type Declaration,
  type Deprecation,
  type Names,
  type Option,
  type Rule,
  type TypeSpec,
} from './declaration.js';

export type Types = TypeSpec | readonly TypeSpec[];
type Filter = (name: string) => unknown;

export function setDefault(declaration: Declaration, name: string, value: unknown): Declaration {
  const option = declare(declaration, name);
  option.level = declaration.ancestors?.length;
  if (isComputed(value)) {
    option.computed = { callback: value[COMPUTED], earlier: option.computed, fallback: option.fallback };
    declaration.stages.derive = value.derive;
  } else {
    option.computed = undefined;
    option.fallback = value;
  }
  return declaration;
}

export function setDefaults(declaration: Declaration, defaults: Data): Declaration {
  for (const name of Object.keys(defaults)) setDefault(declaration, name, defaults[name]);
  return declaration;
}

export function setRequired(declaration: Declaration, names: Names): Declaration {
  for (const name of toList(names)) declare(declaration, name).required = true;
  return declaration;
}

export function setDefined(declaration: Declaration, names: Names): Declaration {
  for (const name of toList(names)) declare(declaration, name);
  return declaration;
}

export function allowExtraOptions(declaration: Declaration, filter?: Filter): Declaration {
  declaration.extras = filter || true;
  return declaration;
}

export function allowRestProps(declaration: Declaration, filter?: Filter): Declaration {
  declaration.extras = filter || 'rest';
  return declaration;
}

export function setPrototype(declaration: Declaration, kind: Declaration['prototype']): Declaration {
  declaration.prototype = kind;
  return declaration;
}

/** What an `add` setter adds to: the chain's list, or else that of the props type. */
const soFar = <Key extends 'types' | 'values'>(declaration: Declaration, name: string, key: Key): Option[Key] =>
  declare(declaration, name)[key] ?? declaration.propsType?.options.get(name)?.[key];

export function setAllowedTypes(declaration: Declaration, name: string, types: Types): Declaration {
  const list = toList(types).slice();
  declare(declaration, name).types = list.length ? list : undefined;
  return declaration;
}

export const addAllowedTypes = (declaration: Declaration, name: string, types: Types): Declaration =>
  setAllowedTypes(declaration, name, concat(soFar(declaration, name, 'types'), toList(types)));

export function setAllowedValues(declaration: Declaration, name: string, values: unknown): Declaration {
  declare(declaration, name).values = toList(values).slice();
  return declaration;
}

export const addAllowedValues = (declaration: Declaration, name: string, values: unknown): Declaration =>
  setAllowedValues(declaration, name, concat(soFar(declaration, name, 'values'), toList(values)));

export function setDeprecated(
  declaration: Declaration,
  name: string,
  packageName: string,
  version: string,
  message?: Deprecation['message'],
): Declaration {
  declare(declaration, name).deprecation = message === '' ? undefined : { packageName, version, message };
  return declaration;
}

export function setInfo(declaration: Declaration, name: string, text: string): Declaration {
  declare(declaration, name).info = text;
  return declaration;
}

export function addRule(declaration: Declaration, rule: Rule): Declaration {
  declaration.rules = concat(declaration.rules, [rule]);
  return declaration;
}
