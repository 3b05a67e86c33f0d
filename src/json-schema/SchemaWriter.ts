import type { DescribedOption } from '../core/index.js';
import { copyJson, isJson } from './json.js';
import { anything, arrayOf, isAnything, isNothing, type JSONSchema } from './schema.js';
import type { Kind } from './types.js';
import { schemaOfValues } from './values.js';
import { aliasesOf, ValueWriter, type Owner, type Tuple } from './ValueWriter.js';

const isUncertain = (owner: Owner): boolean => 'opaque' in owner && (owner.opaque || owner.readsParent);

const isGiven = ({ name }: DescribedOption): JSONSchema => ({ properties: { [name]: anything() }, required: [name] });

const orFalse = (schema: JSONSchema): JSONSchema | false => !isNothing(schema) && schema;

/** Writes a schema that takes all that `validate` takes. */
export class SchemaWriter extends ValueWriter {
  protected leaf(kinds: readonly Kind[], values: readonly unknown[] | undefined): JSONSchema {
    return schemaOfValues(kinds, values, this.definitions);
  }

  protected list(items: JSONSchema): JSONSchema {
    return arrayOf(items);
  }

  protected record(entry: JSONSchema): JSONSchema {
    return { type: 'object', additionalProperties: entry };
  }

  protected tuple({ items, min, rest }: Tuple): JSONSchema {
    if (items.length === 0) return arrayOf(rest);
    const [first, others] =
      this.definitions.target === 'draft-07' ? ['items', 'additionalItems'] : ['prefixItems', 'items'];
    return { type: 'array', [first]: items, [others]: orFalse(rest), minItems: min };
  }

  protected unforeseen(): JSONSchema[] {
    return [{ type: 'object' }, { type: 'array' }];
  }

  protected object(owner: Owner): JSONSchema {
    const { options, extras, restProps, ignoresUndeclared, removed, index } = owner;
    const declared = options.map((option) => [option.name, this.#property(owner, option)]);
    // Another input may give it other options, so it keeps only what describes them.
    if (isUncertain(owner)) return { type: 'object', properties: Object.fromEntries(declared) };

    // Rest props are for JSX, unless a filter names them.
    const isOpen = ignoresUndeclared || extras === 'filtered' || (extras === 'all' && !restProps);
    const others = isOpen || orFalse(this.shape(index));
    const refused = !others || ignoresUndeclared ? [] : removed.map((name) => [name, false]);
    const required = options.filter((option) => option.mustBeGiven && aliasesOf(owner, option).length === 0);
    const conditions = options.flatMap((option) => this.#aliasConditions(option, aliasesOf(owner, option)));
    return {
      type: 'object',
      properties: Object.fromEntries([...declared, ...refused]),
      ...(required.length > 0 && { required: required.map(({ name }) => name) }),
      ...(others !== true && { additionalProperties: others }),
      ...(conditions.length > 0 && { allOf: conditions }),
    };
  }

  /** Any of an option's names meets `required`. An alias is checked only where no name that beats it is given. */
  #aliasConditions(option: DescribedOption, aliases: readonly DescribedOption[]): JSONSchema[] {
    if (aliases.length === 0) return [];
    const names = [option, ...aliases];
    const unless = (given: readonly DescribedOption[], name: string, value: JSONSchema): JSONSchema | false =>
      !isAnything(value) && { anyOf: [...given.map(isGiven), { properties: { [name]: value } }] };
    return [
      option.mustBeGiven && { anyOf: names.map(isGiven) },
      this.#isCompleted(option, aliases) && unless(aliases, option.name, this.value(option)),
      ...aliases.map((alias, index) => {
        const target = this.#memberAt(option, alias.aliasPath?.slice(1) ?? []);
        return !alias.map && !!target && unless(names.slice(0, index + 1), alias.name, this.value(target));
      }),
    ].filter((condition) => !!condition);
  }

  /** Whether an alias's path may bring a member that the option's own value must otherwise have. */
  #isCompleted(option: DescribedOption, aliases: readonly DescribedOption[]): boolean {
    return aliases.some(({ aliasPath }) => aliasPath && this.#memberAt(option, [aliasPath[1]!])?.mustBeGiven);
  }

  #memberAt(option: DescribedOption | undefined, [key, ...keys]: readonly string[]): DescribedOption | undefined {
    if (key === undefined) return option;
    const group = option?.group === undefined ? undefined : this.description.groups[option.group]!;
    const members = group && !group.prototype && !isUncertain(group) ? group.options : [];
    return this.#memberAt(
      members.find(({ name, aliasOf }) => name === key && aliasOf === undefined),
      keys,
    );
  }

  #property(owner: Owner, option: DescribedOption): JSONSchema {
    const { info, deprecated, defaultValue } = option;
    const notes = {
      ...(info !== undefined && { description: info }),
      ...(deprecated && !deprecated.conditional && { deprecated: true }),
      ...(isJson(defaultValue) && { default: copyJson(defaultValue) }),
    };
    const isCheckedApart = option.aliasOf !== undefined || this.#isCompleted(option, aliasesOf(owner, option));
    const value = isCheckedApart || isUncertain(owner) ? anything() : this.value(option);
    // Draft 7 ignores whatever stands beside a reference.
    const hidesNotes = '$ref' in value && this.definitions.target === 'draft-07' && Object.keys(notes).length > 0;
    return { ...(hidesNotes ? { allOf: [value] } : value), ...notes };
  }
}
