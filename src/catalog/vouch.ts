// `validate` takes what a resolver takes. A page is held to more, as its data ends up in elements: it gives no name
// that the resolver takes blindly, chooses no tag, and brings no markup.
import type { DescribedGroup, DescribedOption, DescribedShape, Issue, ResolverDescription } from '../core/index.js';
import type { Data } from '../core/shared/objects.js';

type Owner = ResolverDescription | DescribedGroup;
type Path = Issue['path'];

/** A prop that must not reach the component. With no `reason`, the resolver itself would drop it. */
export interface Doubt {
  path: Path;
  reason?: string;
}

/** All that a place in the props may be. In a union it is several things at once. */
interface Place {
  isTag: boolean;
  objects: Set<Owner>;
  /** The groups whose entries it may hold. */
  collections: Set<DescribedGroup>;
  /** What its items may be, if it is an array. */
  items: Set<DescribedShape>;
}

const TAG = /\belementType\b/g;

const namesTag = (types: DescribedOption['types']): boolean =>
  !!types?.some((type) => typeof type === 'string' && type.search(TAG) >= 0);

const optionOf = (owner: Owner | undefined, name: string): DescribedOption | undefined =>
  owner?.options.find((option) => option.name === name);

const takesBlindly = (owner: Owner, name: string): boolean =>
  (owner.ignoresUndeclared || owner.extras === 'all') && !owner.index && !optionOf(owner, name);

/** The place under a key of another. */
function placeIn({ groups, shapes }: ResolverDescription, outer: Place, key: string | number): Place {
  const place: Place = { isTag: false, objects: new Set(outer.collections), collections: new Set(), items: new Set() };

  function addShape(given: DescribedShape | undefined): void {
    const { types, objects = [], lists = [], tuples = [] } = (given?.ref ? shapes![given.ref] : given) ?? {};
    place.isTag ||= namesTag(types);
    for (const object of objects) place.objects.add(groups[object]!);
    for (const item of [...lists, ...tuples.flatMap(({ items, rest = {} }) => [...items, rest])]) place.items.add(item);
  }

  function addOption(owner: Owner, name: string): void {
    const named = optionOf(owner, name);
    const [first, ...keys] = named?.aliasPath ?? [named?.aliasOf ?? name];
    const option = keys.reduce((holder, step) => optionOf(groups[holder?.group ?? ''], step), optionOf(owner, first!));
    const group = groups[option?.group ?? ''];
    if (group) (group.prototype ? place.collections : place.objects).add(group);
    place.isTag ||= !option?.values && namesTag(option?.types);
    addShape(named ? option?.shape : owner.index);
  }

  if (typeof key === 'string') {
    for (const owner of outer.objects) addOption(owner, key);
  } else {
    // As in `'elementType[]'`.
    place.isTag = outer.isTag;
    outer.items.forEach(addShape);
  }
  return place;
}

/** The props that passed `validate`, but must not reach the component. */
export function findDoubts(description: ResolverDescription, props: Data): Doubt[] {
  const doubts: Doubt[] = [];

  function inspect(value: unknown, place: Place, around: Path): void {
    if (typeof value === 'string' && place.isTag) {
      doubts.push({ path: around, reason: 'names a tag, which a page may choose only from listed values.' });
    }
    for (const [name, inner] of typeof value === 'object' && value ? Object.entries(value) : []) {
      const key = Array.isArray(value) ? Number(name) : name;
      const path = [...around, key];
      const blind = key === name && [...place.objects].find((owner) => takesBlindly(owner, name));
      if (blind && (blind.ignoresUndeclared || inner === null)) doubts.push({ path });
      else if (blind) doubts.push({ path, reason: 'is not a declared option.' });
      else if (key === 'dangerouslySetInnerHTML') doubts.push({ path, reason: 'is markup, which a page cannot give.' });
      else inspect(inner, placeIn(description, place, key), path);
    }
  }

  inspect(props, { isTag: false, objects: new Set([description]), collections: new Set(), items: new Set() }, []);
  return doubts;
}

/** An option or a shape, with a type that JSON lacks in place of each tag. */
function withoutTags<T>(part: T): T {
  if (Array.isArray(part)) return part.map(withoutTags) as T;
  if (typeof part === 'string') return part.replace(TAG, 'function') as T;
  if (typeof part !== 'object' || !part || ('name' in part && 'values' in part)) return part;
  const inner = Object.entries(part).filter(([key]) => /^(types|shape|lists|tuples|items|rest)$/.test(key));
  return { ...part, ...Object.fromEntries(inner.map(([key, value]) => [key, withoutTags(value)])) };
}

/** The description of the props that a page may give, for its schema. Children are no props there. */
export function vouchedPart(description: ResolverDescription): ResolverDescription {
  const { groups, shapes = {}, variants } = description;
  const close = <T extends Owner>(owner: T, isTop: boolean): T => ({
    ...owner,
    extras: owner.extras === 'all' ? 'none' : owner.extras,
    index: withoutTags(owner.index),
    options: withoutTags(owner.options.filter(({ name, aliasOf = name }) => !isTop || aliasOf !== 'children')),
  });
  return {
    ...close(description, true),
    groups: Object.fromEntries(
      Object.entries(groups).map(([key, one]) => [key, close(one, !!variants?.includes(key))]),
    ),
    shapes: Object.fromEntries(Object.entries(shapes).map(([key, shape]) => [key, withoutTags(shape)])),
  };
}
