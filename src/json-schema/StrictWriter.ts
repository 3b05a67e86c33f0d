import { OptionDefinitionError, printPath, type DescribedOption } from '../core/index.js';
import { isJson, isScalar } from './json.js';
import { anyOf, closedObject, isAnything, isNothing, nothing, type JSONSchema } from './schema.js';
import { tighten } from './tighten.js';
import { kindsOf, schemaOfKinds, type Kind, type Types } from './types.js';
import { isCheck, schemaOfCheck, schemaOfValues } from './values.js';
import { ValueWriter, type Owner, type Tuple } from './ValueWriter.js';

/** The kinds whose inside is known. */
const knownOf = (kinds: readonly Kind[]): Kind[] =>
  kinds.flatMap((kind): Kind[] => {
    if (typeof kind === 'string') return kind === 'object' || kind === 'array' ? [] : [kind];
    const items = knownOf(kind.items);
    return items.length > 0 ? [{ items }] : [];
  });

const isOffered = ({ aliasOf, deprecated, mustBeGiven }: DescribedOption): boolean =>
  aliasOf === undefined && (mustBeGiven || !deprecated || deprecated.conditional);

/** OpenAI has refused `default`, and any keyword beside a reference. */
function annotate(value: JSONSchema, { info, defaultValue }: DescribedOption): JSONSchema {
  const description = [info, isJson(defaultValue) && `Default: ${JSON.stringify(defaultValue)}.`]
    .filter(Boolean)
    .join(' ');
  return description ? { ...('$ref' in value ? { anyOf: [value] } : value), description } : value;
}

/** Writes a schema for a model's strict mode. It may take less than `validate` with `nullIsAbsent`, but never more. */
export class StrictWriter extends ValueWriter {
  readonly #path: string[] = [];
  /** What JSON holds but this schema cannot say, if that was met in the option at work. */
  #unsaid: string | undefined;
  /** Why the last object that takes nothing does so. */
  #obstacle: string | undefined;

  override input(): JSONSchema {
    const schema = super.input();
    if (isNothing(schema)) throw this.#error(this.#obstacle!);
    return schema;
  }

  protected override kinds(types: Types | undefined): Kind[] {
    // Of a node, a model can usefully write only the text.
    const plain = types?.map((type) => (typeof type === 'string' ? type.replace(/\bnode\b/g, '(string|null)') : type));
    return knownOf(kindsOf(plain));
  }

  protected leaf(kinds: readonly Kind[], values: readonly unknown[] | undefined): JSONSchema {
    const ofKinds = schemaOfKinds(kinds, this.definitions);
    if (!values) return ofKinds;
    const literals = schemaOfValues(kinds, values.filter(isScalar), this.definitions);
    const checks = values.filter(isCheck).map((check) => {
      const schema = schemaOfCheck(check, this.definitions, (one) => (isAnything(one) ? one : this.#tighten(one)));
      return isAnything(schema) || kinds.length === 0 ? ofKinds : schema;
    });
    return anyOf([isNothing(literals) ? literals : this.#tighten(literals), ...checks]);
  }

  protected list(items: JSONSchema): JSONSchema {
    return isNothing(items) ? items : { type: 'array', items };
  }

  protected record(entry: JSONSchema): JSONSchema {
    return isNothing(entry) ? entry : this.#cannotSay('a record');
  }

  protected tuple({ items, min, rest }: Tuple): JSONSchema {
    if (items.slice(0, min).some(isNothing)) return nothing();
    const all = isNothing(rest) ? items : [...items, rest];
    if (new Set(all.map((item) => JSON.stringify(item))).size !== 1) return this.#cannotSay('a tuple of unlike items');
    return { type: 'array', items: all[0], minItems: min, ...(all === items && { maxItems: items.length }) };
  }

  protected unforeseen(): JSONSchema[] {
    return [];
  }

  protected object(owner: Owner): JSONSchema {
    const isRoot = this.#path.length === 0;
    const outer = this.#unsaid;
    const members = owner.options.filter(isOffered).map((option) => this.#member(option));
    this.#unsaid = outer;

    const blocker = members.find(({ option, value }) => option.mustBeGiven && isNothing(value));
    if (blocker) {
      this.#obstacle = blocker.obstacle;
      this.#unsaid ??= blocker.isUnsaid ? blocker.obstacle : undefined;
      return nothing();
    }
    const lost = members.find(({ value, isUnsaid }) => isUnsaid && isNothing(value));
    if (lost) throw this.#error(lost.obstacle);

    const properties = members
      .filter(({ value }) => !isNothing(value))
      .map(({ option, value }) => [option.name, annotate(value, option)] as const);
    return properties.length > 0 || isRoot ? closedObject(properties) : this.record(this.shape(owner.index));
  }

  #member(option: DescribedOption): {
    option: DescribedOption;
    value: JSONSchema;
    obstacle: string;
    isUnsaid: boolean;
  } {
    const { name, types, values, shape, group, defaultValue, computed, mustBeGiven } = option;
    this.#path.push(name);
    this.#unsaid = this.#obstacle = undefined;
    // Where nothing is checked, `null` is a value, and would take the default's place.
    const goesByDefault = !types && !values && !shape && group === undefined && (computed || defaultValue != null);
    const ofDefault = isScalar(defaultValue) ? { type: typeof defaultValue } : nothing();
    const value = goesByDefault ? ofDefault : this.value(option);
    const isAbsence = JSON.stringify(value) === '{"type":"null"}' && !mustBeGiven;
    const obstacle =
      this.#unsaid ??
      this.#obstacle ??
      `${printPath(this.#path)} must be given, but a strict schema has no way to say what it takes.`;
    this.#path.pop();
    const takesNull = !mustBeGiven && !goesByDefault && !isNothing(value);
    return {
      option,
      value: isAbsence ? nothing() : takesNull ? anyOf([value, { type: 'null' }]) : value,
      obstacle,
      isUnsaid: this.#unsaid !== undefined,
    };
  }

  #tighten(schema: JSONSchema): JSONSchema {
    return tighten(schema) ?? this.#cannotSay('checked by a schema with a record, a tuple or a condition');
  }

  #cannotSay(what: string): JSONSchema {
    this.#unsaid = `${printPath(this.#path)} is ${what}, which a strict schema cannot describe.`;
    return nothing();
  }

  #error(obstacle: string): Error {
    const { name } = this.description;
    const advice = 'Narrow it or `remove` it, in a resolver that extends this one.';
    return new OptionDefinitionError(`${name ? `${name}: ` : ''}${obstacle} ${advice}`);
  }
}
