import type { DescribedGroup, DescribedOption, DescribedShape, ResolverDescription } from '../core/index.js';
import type { Definitions } from './definitions.js';
import { anyOf, nothing, type JSONSchema } from './schema.js';
import { isArrayKind, kindsOf, type Kind, type Types } from './types.js';
import { isCheck } from './values.js';

export type Owner = ResolverDescription | DescribedGroup;

export interface Tuple {
  items: JSONSchema[];
  min: number;
  rest: JSONSchema;
}

export const aliasesOf = (owner: Owner, { name }: DescribedOption): DescribedOption[] =>
  owner.options.filter(({ aliasOf }) => aliasOf === name);

function keysIn(shape: DescribedShape | undefined): string[] {
  const { objects = [], lists = [], tuples = [] } = shape ?? {};
  return [...objects, ...[...lists, ...tuples.flatMap(({ items, rest }) => [...items, rest])].flatMap(keysIn)];
}

/** The groups that are needed in several places, and so become definitions. The others are written in place. */
function findShared(description: ResolverDescription): Set<string> {
  const { groups, shapes = {} } = description;
  const uses = Object.values(shapes).flatMap(keysIn);
  for (const owner of [description, ...Object.values(groups)]) {
    uses.push(...keysIn(owner.index));
    for (const option of owner.options) {
      const { group, shape } = option;
      const keys = group === undefined ? keysIn(shape) : [group];
      const isRepeated = (group && groups[group]!.prototype === true) || aliasesOf(owner, option).length > 0;
      uses.push(...keys, ...(isRepeated ? keys : []));
    }
  }
  const used = new Set<string>();
  return new Set(uses.filter((key) => used.has(key) || !used.add(key)));
}

/** Follows a resolver's options into their groups and types. A subclass words each kind of part. */
export abstract class ValueWriter {
  readonly #shared: Set<string>;
  /** The groups and shapes that are being written, outermost first. */
  readonly #trail: object[] = [];

  /** With a `depth`, what holds itself is written out to that many levels, and no reference leads back. */
  constructor(
    protected readonly description: ResolverDescription,
    protected readonly definitions: Definitions,
    private readonly depth?: number,
  ) {
    this.#shared = findShared(description);
  }

  protected abstract object(owner: Owner): JSONSchema;
  protected abstract leaf(kinds: readonly Kind[], values: readonly unknown[] | undefined): JSONSchema;
  protected abstract list(items: JSONSchema): JSONSchema;
  protected abstract tuple(tuple: Tuple): JSONSchema;
  protected abstract record(entry: JSONSchema): JSONSchema;
  /** What a group may take besides, if even its prototype may depend on the input. */
  protected abstract unforeseen(): JSONSchema[];

  protected kinds(types: Types | undefined): Kind[] {
    return kindsOf(types);
  }

  /** The schema of the whole input. */
  input(): JSONSchema {
    return this.#variants(this.description);
  }

  value({ types, values, shape, group: key }: DescribedOption): JSONSchema {
    if (key === undefined) return shape ? this.shape(shape) : this.leaf(this.kinds(types), values);

    const group = this.description.groups[key]!;
    const { prototype } = group;
    const takesArray = prototype === 'list' || prototype === true;
    const takesObject = prototype !== 'list';
    // What the types admit in another shape than the group's passes as it is.
    const kinds = this.kinds(types ?? []).filter(
      (kind) => !(isArrayKind(kind) ? takesArray : kind === 'object' && takesObject),
    );
    const others = shape ? this.shape(shape) : this.leaf(kinds, values);
    // The allowed values see the resolved group, a new object, which only a check can take.
    if (values && !values.some(isCheck)) return others;
    return anyOf([
      ...(takesArray ? [this.list(this.#group(key))] : []),
      ...(takesObject ? [prototype ? this.record(this.#group(key)) : this.#group(key)] : []),
      ...(group.opaque || group.readsParent ? this.unforeseen() : []),
      others,
    ]);
  }

  /** A `loose` part is left out, as `validate` refuses it. */
  protected shape(shape: DescribedShape | undefined): JSONSchema {
    const { types = [], values, patterns = [], lists = [], tuples = [], objects = [], ref } = shape ?? {};
    if (ref !== undefined) {
      const named = this.description.shapes![ref]!;
      return this.#inside(named, ref, true, () => this.shape(named));
    }
    return anyOf([
      values ? this.leaf(this.kinds(undefined), values) : nothing(),
      this.leaf(this.kinds(types), undefined),
      ...patterns.map((pattern) => ({ type: 'string', pattern })),
      ...lists.map((items) => this.list(this.shape(items))),
      ...tuples.map(({ items, min, rest }) =>
        this.tuple({ items: items.map((item) => this.shape(item)), min, rest: this.shape(rest) }),
      ),
      ...objects.map((key) => this.#group(key)),
    ]);
  }

  #group(key: string): JSONSchema {
    const group = this.description.groups[key]!;
    return this.#inside(group, key, this.#shared.has(key), () => this.#variants(group));
  }

  #variants(owner: Owner): JSONSchema {
    return anyOf(
      (owner.variants?.map((key) => this.description.groups[key]!) ?? [owner]).map((one) => this.object(one)),
    );
  }

  #inside(part: object, key: string, isShared: boolean, write: () => JSONSchema): JSONSchema {
    const level = this.depth === undefined ? 0 : this.#trail.length;
    if (level >= this.depth! && this.#trail.includes(part)) return nothing();
    this.#trail.push(part);
    const schema = isShared ? this.definitions.refer(part, key, write, level) : write();
    this.#trail.pop();
    return schema;
  }
}
