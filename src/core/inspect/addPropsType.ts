// Adds what a props type says to the description of a chain, by the rules of shapes/checkMembers.ts.
import { propOf, weightOf } from '../shapes/Judge.js';
import { findProp, unite } from '../shapes/setPropsType.js';
import type { ObjectShape, PropShape, Shape } from '../shapes/shape.js';
import { isCheck } from '../shared/schema.js';
import { freeKey } from './foldGroups.js';
import type { DescribedGroup, DescribedOption } from './resolverDescription.js';
import { BLANK, notesOf, typesOf, type Allowed, type ShapeDescriber } from './ShapeDescriber.js';

/** What the type adds to an option's own checks, which win. */
function allowedBeside(option: DescribedOption, shape: Shape, describer: ShapeDescriber): Allowed {
  const { name, types, values, group, validator, aliasOf, map } = option;
  if (types || validator || (values && !values.some(isCheck)) || (aliasOf !== undefined && !map)) return {};
  if (!values && group === undefined) return describer.allowedBy(shape, name);
  // A group stands for the type's objects and lists. A check is run on the type's values, loose ones too.
  const rest = group === undefined ? shape : { types: shape.types, values: shape.values, patterns: shape.patterns };
  const simple = typesOf(rest);
  if (simple) return simple.length > 0 ? { types: simple } : {};
  return rest.loose ? {} : { shape: describer.whole(rest, name) };
}

function withProp(option: DescribedOption, prop: PropShape, describer: ShapeDescriber): DescribedOption {
  const notes = notesOf(prop);
  const required = option.required || (notes.required && option.group === undefined && option.aliasOf === undefined);
  return { ...notes, ...option, ...allowedBeside(option, prop.shape, describer), required };
}

/** The options of a chain, with those of these members of its type, in the type's order. */
function withMembers(
  chain: DescribedGroup,
  members: readonly ObjectShape[],
  describer: ShapeDescriber,
): DescribedGroup {
  const byName = new Map(chain.options.map((option) => [option.name, option]));
  // Aliases keep their order, which tells who wins.
  const typed = members.flatMap(({ props }) => Object.keys(props)).filter((name) => !byName.get(name)?.aliasOf);
  const names = [...new Set([...typed, ...byName.keys()])].filter((name) => !chain.removed.includes(name));
  const options = names.map((name) => {
    const blank = { name, required: false, ...BLANK, ...(chain.name !== undefined && { definedBy: chain.name }) };
    const option = byName.get(name) ?? blank;
    const prop = findProp(members, name);
    const required = members.every((member) => propOf(member, name)?.required) || undefined;
    return prop ? withProp(option, { ...prop, required }, describer) : { ...option };
  });
  const indexes = members.flatMap(({ index }) => index ?? []);
  return { ...chain, options, ...describer.othersOf(members, indexes.length > 0 ? unite(indexes) : undefined) };
}

/** The chain as it holds for one member of a union: its tags are the type's, and a default serves only if it fits. */
function chainFor(chain: DescribedGroup, member: ObjectShape, members: readonly ObjectShape[]): DescribedGroup {
  const options = chain.options.flatMap((option): DescribedOption[] => {
    const { name, aliasOf = name } = option;
    const prop = propOf(member, name);
    if (!propOf(member, aliasOf) && findProp(members, aliasOf)) return [];
    if (!prop || weightOf(prop) === 1) return [option];
    const { types, values, defaultValue, ...rest } = option;
    return [prop.shape.values!.includes(defaultValue as never) ? { ...rest, defaultValue } : rest];
  });
  const { prototype, ...own } = chain;
  return { ...own, options, fromType: true };
}

/** Changes the description of a resolver or a group. A union's members are added to `groups`. */
export function addPropsType(
  chain: DescribedGroup,
  { objects: members = [], loose }: Shape,
  groups: Map<string, DescribedGroup>,
  describer: ShapeDescriber,
): void {
  const variants = (members.length > 1 ? members : []).map((member) => {
    const variant = withMembers(chainFor(chain, member, members), [member], describer);
    const key = freeKey('variant', groups);
    groups.set(key, variant);
    return key;
  });
  Object.assign(chain, withMembers(chain, members, describer), variants.length > 0 && { variants });
  if (loose) chain.index = { ...chain.index, loose: true };
}
