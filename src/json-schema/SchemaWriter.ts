import type { DescribedGroup, DescribedOption, ResolverDescription } from '../core/index.js';
import { Definitions } from './definitions.js';
import { copyJson, isJson } from './json.js';
import { anyOf, anything, type JSONSchema, type Target } from './schema.js';
import { isArrayKind, kindsOf } from './types.js';
import { isCheck, schemaOfValues } from './values.js';

type Owner = ResolverDescription | DescribedGroup;

const isUncertain = (owner: Owner): boolean => 'opaque' in owner && (owner.opaque || owner.readsParent);

const aliasesOf = (owner: Owner, { name }: DescribedOption): DescribedOption[] =>
  owner.options.filter(({ aliasOf }) => aliasOf === name);

const isGiven = ({ name }: DescribedOption): JSONSchema => ({ properties: { [name]: anything() }, required: [name] });

/** The groups that are needed in several places, and so become definitions. The others are written in place. */
function findShared(description: ResolverDescription): Set<string> {
  const used = new Set<string>();
  const shared = new Set<string>();
  for (const owner of [description, ...Object.values(description.groups)]) {
    for (const option of owner.options) {
      const { group } = option;
      if (group === undefined) continue;
      const isRepeated = description.groups[group]!.prototype === true || aliasesOf(owner, option).length > 0;
      (used.has(group) || isRepeated ? shared : used).add(group);
    }
  }
  return shared;
}

/** Writes the schema of one resolver's input. */
export class SchemaWriter {
  readonly #description: ResolverDescription;
  readonly #definitions: Definitions;
  readonly #shared: Set<string>;

  constructor(description: ResolverDescription, target: Target) {
    this.#description = description;
    this.#definitions = new Definitions(target);
    this.#shared = findShared(description);
  }

  write(): JSONSchema {
    return { ...this.#object(this.#description), ...this.#definitions.toKeywords() };
  }

  #object(owner: Owner): JSONSchema {
    const { options, extras, ignoresUndeclared, removed } = owner;
    const declared = options.map((option) => [option.name, this.#property(owner, option)]);
    // Another input may give it other options, so it keeps only what describes them.
    if (isUncertain(owner)) return { type: 'object', properties: Object.fromEntries(declared) };

    const isClosed = extras === 'none' && !ignoresUndeclared;
    const refused = isClosed || ignoresUndeclared ? [] : removed.map((name) => [name, false]);
    const required = options.filter((option) => option.mustBeGiven && aliasesOf(owner, option).length === 0);
    const conditions = options.flatMap((option) => this.#aliasConditions(option, aliasesOf(owner, option)));
    return {
      type: 'object',
      properties: Object.fromEntries([...declared, ...refused]),
      ...(required.length > 0 && { required: required.map(({ name }) => name) }),
      ...(isClosed && { additionalProperties: false }),
      ...(conditions.length > 0 && { allOf: conditions }),
    };
  }

  /** Any of an option's names meets `required`. An alias is checked only where no name that beats it is given. */
  #aliasConditions(option: DescribedOption, aliases: readonly DescribedOption[]): JSONSchema[] {
    if (aliases.length === 0) return [];
    const names = [option, ...aliases];
    const conditions = aliases.map((alias, index) => {
      const value = alias.map ? anything() : this.#value(option);
      if (Object.keys(value).length === 0) return undefined;
      return { anyOf: [...names.slice(0, index + 1).map(isGiven), { properties: { [alias.name]: value } }] };
    });
    return [option.mustBeGiven && { anyOf: names.map(isGiven) }, ...conditions].filter((condition) => !!condition);
  }

  #property(owner: Owner, option: DescribedOption): JSONSchema {
    const { info, deprecated, defaultValue } = option;
    const notes = {
      ...(info !== undefined && { description: info }),
      ...(deprecated && !deprecated.conditional && { deprecated: true }),
      ...(isJson(defaultValue) && { default: copyJson(defaultValue) }),
    };
    const value = option.aliasOf !== undefined || isUncertain(owner) ? anything() : this.#value(option);
    // Draft 7 ignores whatever stands beside a reference.
    const hidesNotes = '$ref' in value && this.#definitions.target === 'draft-07' && Object.keys(notes).length > 0;
    return { ...(hidesNotes ? { allOf: [value] } : value), ...notes };
  }

  #value({ types, values, group: key }: DescribedOption): JSONSchema {
    if (key === undefined) return schemaOfValues(kindsOf(types), values, this.#definitions);

    const group = this.#description.groups[key]!;
    const { prototype } = group;
    const takesArray = prototype === 'list' || prototype === true;
    const takesObject = prototype !== 'list';
    // What the types admit in another shape than the group's passes as it is.
    const kinds = kindsOf(types ?? []).filter(
      (kind) => !(isArrayKind(kind) ? takesArray : kind === 'object' && takesObject),
    );
    const others = schemaOfValues(kinds, values, this.#definitions);
    // The allowed values see the resolved group, a new object, which only a check can take.
    return values && !values.some(isCheck) ? others : anyOf([...this.#shapes(key, group), others]);
  }

  #shapes(key: string, group: DescribedGroup): JSONSchema[] {
    const { prototype } = group;
    const entry = (): JSONSchema =>
      this.#shared.has(key) ? this.#definitions.refer(group, key, () => this.#object(group)) : this.#object(group);
    const list = (): JSONSchema => ({ type: 'array', items: entry() });
    const record = (): JSONSchema => ({ type: 'object', additionalProperties: entry() });

    // Even its prototype may depend on the input.
    const others = isUncertain(group) ? [{ type: 'object' }, { type: 'array' }] : [];
    if (prototype === true) return [list(), record(), ...others];
    return [prototype === 'list' ? list() : prototype === 'record' ? record() : entry(), ...others];
  }
}
