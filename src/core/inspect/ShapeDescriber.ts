import type { ObjectShape, PropShape, Shape } from '../shapes/shape.js';
import { withoutUndefined } from './describeDeclaration.js';
import { freeKey } from './foldGroups.js';
import { printShape } from './printShape.js';
import type { DescribedGroup, DescribedOption, DescribedShape } from './resolverDescription.js';

export type Allowed = Pick<DescribedOption, 'types' | 'values' | 'group' | 'shape'>;

const ALTERNATIVES = ['types', 'values', 'patterns', 'lists', 'tuples', 'objects', 'loose'] as const;

/** Whether a shape has no alternatives but of these kinds. */
const isOnly = (shape: Shape, ...kinds: (keyof Shape)[]): boolean =>
  ALTERNATIVES.every((kind) => kinds.includes(kind) || !shape[kind] || (shape[kind] as unknown[]).length === 0);

const orAbsent = <T>(items: readonly T[] | undefined): T[] | undefined => (items?.length ? [...items] : undefined);

/** The types that `setAllowedTypes` would need to say the same, if it could. */
export function typesOf(shape: Shape, depth = 0): string[] | undefined {
  const { types = [], values = [], lists = [] } = shape;
  if (!isOnly(shape, 'types', 'values', 'lists') || values.some((value) => value !== null) || depth > 3) return;
  const items = lists.map((item) => orAbsent(typesOf(item, depth + 1)));
  if (items.includes(undefined)) return;
  const listTypes = items.map((union) => (union!.length > 1 ? `(${union!.join('|')})[]` : `${union![0]}[]`));
  return [...types, ...listTypes, ...values.map(String)];
}

/** The values that `setAllowedValues` would need, if it could. */
function valuesOf(shape: Shape): unknown[] | undefined {
  const { types = [], values = [] } = shape;
  if (!isOnly(shape, 'types', 'values') || types.some((type) => type !== 'boolean' && type !== 'null')) return;
  return [...values, ...types.flatMap((type): unknown[] => (type === 'null' ? [null] : [true, false]))];
}

/** The one object that a shape is, unless that is a record or names no member. */
function soleObjectOf(shape: Shape | undefined): ObjectShape | undefined {
  const [object, ...others] = shape && isOnly(shape, 'objects') ? (shape.objects ?? []) : [];
  return object && others.length === 0 && !object.index && Object.keys(object.props).length > 0 ? object : undefined;
}

/** The object and the kind of group that a shape's objects and lists come to, if they are just one. */
function groupIn({ lists = [], objects = [] }: Shape): [ObjectShape | undefined, DescribedGroup['prototype']?] {
  if (lists.length + objects.length !== 1) return [undefined];
  if (lists[0]) return [soleObjectOf(lists[0]), 'list'];
  const { props, index } = objects[0]!;
  return index && Object.keys(props).length === 0 ? [soleObjectOf(index), 'record'] : [soleObjectOf({ objects })];
}

/** What a props type says of a prop, apart from its values. A `ReactNode` may be `undefined`, and so left out. */
export function notesOf({
  shape,
  required,
  info,
  deprecated,
}: PropShape): Pick<DescribedOption, 'required' | 'info' | 'deprecated'> {
  return withoutUndefined({
    required: !!required && !shape.optional && !shape.types?.includes('node'),
    info,
    deprecated:
      deprecated === undefined ? undefined : withoutUndefined({ message: deprecated || undefined, conditional: false }),
  });
}

export const BLANK = { mustBeGiven: false, computed: false, validator: false, normalizers: 0, merger: false };

/** Puts shapes in the words of hand-written options where those suffice. Their objects join the resolver's groups. */
export class ShapeDescriber {
  /** The shapes that hold themselves through lists alone. */
  readonly shapes = new Map<string, DescribedShape>();
  readonly #shapeKeys = new Map<Shape, string>();
  readonly #groupKeys = new Map<ObjectShape, Map<unknown, string>>();

  constructor(private readonly groups: Map<string, DescribedGroup>) {}

  /** `name` is that of the option, from which keys are made. */
  allowedBy(shape: Shape, name: string): Allowed {
    const types = orAbsent(typesOf(shape));
    if (types) return { types };
    const values = valuesOf(shape);
    if (values) return { values };
    const [object, prototype] = groupIn(shape);
    const others = typesOf({ ...shape, lists: [], objects: [] });
    if (!object || !others || others.includes('node')) return { shape: this.whole(shape, name) };
    return withoutUndefined({ types: orAbsent(others), group: this.#groupOf(object, name, prototype) });
  }

  whole(shape: Shape, name: string): DescribedShape {
    return { text: printShape(shape), ...this.#describe(shape, name, []) };
  }

  /** What these members of a type say of the names that are not their own. */
  othersOf(members: readonly ObjectShape[], index: Shape | undefined): Pick<DescribedGroup, 'index' | 'foreign'> {
    const foreign = orAbsent([...new Set(members.flatMap((member) => member.foreign ?? []))]);
    return withoutUndefined({ index: index && this.whole(index, 'index'), foreign });
  }

  #describe(shape: Shape, name: string, trail: readonly Shape[]): DescribedShape {
    if (trail.includes(shape) && !this.#shapeKeys.has(shape)) {
      const key = freeKey(name, this.shapes);
      this.#shapeKeys.set(shape, key);
      this.shapes.set(key, {});
    }
    if (this.#shapeKeys.has(shape)) return { ref: this.#shapeKeys.get(shape)! };

    const inside = (part: Shape): DescribedShape => this.#describe(part, name, [...trail, shape]);
    const { types, values, patterns, lists, tuples, objects, loose } = shape;
    const described = withoutUndefined({
      types: orAbsent(types),
      values: orAbsent(values),
      patterns: orAbsent(patterns),
      lists: orAbsent(lists)?.map(inside),
      tuples: orAbsent(tuples)?.map(({ items, min, rest }) => ({
        items: items.map(inside),
        min,
        ...(rest && { rest: inside(rest) }),
      })),
      objects: orAbsent(objects)?.map((object) => this.#groupOf(object, name)),
      loose: typeof loose === 'object' ? inside(loose) : loose,
    });
    const ref = this.#shapeKeys.get(shape);
    if (ref !== undefined) this.shapes.set(ref, described);
    return ref === undefined ? described : { ref };
  }

  #groupOf(object: ObjectShape, name: string, prototype?: DescribedGroup['prototype']): string {
    const keys = this.#groupKeys.get(object) ?? this.#groupKeys.set(object, new Map()).get(object)!;
    if (keys.has(prototype)) return keys.get(prototype)!;
    const key = freeKey(name, this.groups);
    const group: DescribedGroup = {
      ancestors: [],
      options: [],
      extras: 'none',
      ignoresUndeclared: false,
      removed: [],
      rules: 0,
      ...(prototype && { prototype }),
      readsParent: false,
      opaque: false,
      fromType: true,
    };
    // Before its members, which may lead back to it.
    keys.set(prototype, key);
    this.groups.set(key, group);
    group.options = Object.entries(object.props).map(([member, prop]) => ({
      name: member,
      ...BLANK,
      ...notesOf(prop),
      ...this.allowedBy(prop.shape, member),
    }));
    Object.assign(group, this.othersOf([object], object.index));
    return key;
  }
}
