import { declarationFor } from '../check/arguments.js';
import type { Declaration, Option } from '../declare/declaration.js';
import type { ObjectState } from '../stages/state.js';
import { checkMembers, judgeFor } from './checkMembers.js';
import { propOf } from './Judge.js';
import type { ObjectShape, PropShape, PropsType, Shape } from './shape.js';
import { toOption } from './wording.js';

/** One shape that takes what any of these does. */
export function unite(shapes: readonly Shape[]): Shape {
  if (shapes.length === 1) return shapes[0]!;
  const united: Record<string, unknown> = {};
  for (const key of ['types', 'values', 'patterns', 'lists', 'tuples', 'objects'] as const) {
    const all = [...new Set(shapes.flatMap((shape): readonly unknown[] => shape[key] ?? []))];
    if (all.length) united[key] = all;
  }
  const loose = shapes.flatMap((shape) => shape.loose ?? []);
  if (loose.length) united.loose = loose.includes(true) || unite(loose as Shape[]);
  return united;
}

/** What the members of a union say of a name, taken together. */
export function findProp(members: readonly ObjectShape[], name: string): PropShape | undefined {
  const props = members.flatMap((member) => propOf(member, name) ?? []);
  if (!props.length) return;
  const { deprecated, ...first } = props.find((prop) => prop.info) ?? props[0]!;
  const isDeprecated = props.every((prop) => prop.deprecated !== undefined);
  return { ...first, shape: unite(props.map((prop) => prop.shape)), ...(isDeprecated && { deprecated: deprecated! }) };
}

/** The entries of a list or a record. */
const entriesOf = ({ lists = [], tuples = [], objects = [] }: Shape): Shape =>
  unite([
    ...lists,
    ...tuples.flatMap(({ items, rest }) => [...items, ...(rest ? [rest] : [])]),
    ...objects.flatMap(({ index }) => index ?? []),
  ]);

/** A props type whose shape is found at need: a group is a list or not only once its callback has said so. */
class ShapedType implements PropsType {
  readonly #findShape: () => Shape;
  #known: { shape: Shape; options: Map<string, Option> } | undefined;

  constructor(findShape: () => Shape) {
    this.#findShape = findShape;
  }

  get shape(): Shape {
    return this.#findShape();
  }

  get #members(): readonly ObjectShape[] {
    return this.shape.objects ?? [];
  }

  get options(): ReadonlyMap<string, Option> {
    const { shape } = this;
    if (this.#known?.shape !== shape) {
      const names = new Set(this.#members.flatMap(({ props }) => Object.keys(props)));
      const options = new Map([...names].map((name) => [name, toOption(name, findProp(this.#members, name)!)]));
      this.#known = { shape, options };
    }
    return this.#known.options;
  }

  has(name: string): boolean {
    return this.#members.some((member) => propOf(member, name) || (member.index && !member.foreign?.includes(name)));
  }

  takesInJsx(name: string): boolean {
    return !!this.shape.loose || this.has(name) || this.#members.some(({ foreign }) => foreign?.includes(name));
  }

  admits(state: ObjectState, name: string, value: unknown): boolean | undefined {
    const prop = findProp(this.#members, name);
    return prop && !judgeFor(state).judge(prop, value).distance;
  }

  inner(name: string, group: Declaration): PropsType | undefined {
    const whole = findProp(this.#members, name)?.shape;
    if (!whole) return;
    const entry = entriesOf(whole);
    return new ShapedType(() => (group.prototype ? entry : whole));
  }

  check(state: ObjectState): void {
    checkMembers(state, this.#members);
  }
}

/** Has a resolver check by its props type, which the build plugin has read. */
export function setPropsType<Resolver>(resolver: Resolver, shape: Shape): Resolver {
  const declaration = declarationFor(resolver);
  declaration.propsType = new ShapedType(() => shape);
  declaration.plan = undefined;
  if (declaration.propsType.options.has(declaration.presumed!)) declaration.presumed = undefined;
  return resolver;
}
