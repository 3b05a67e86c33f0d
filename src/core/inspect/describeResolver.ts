import { declarationFor } from '../check/arguments.js';
import type { OptionsResolver } from '../OptionsResolver.js';
import { addPropsType } from './addPropsType.js';
import { exploreGroups } from './exploreGroups.js';
import { foldGroups } from './foldGroups.js';
import { markMustBeGiven } from './mustBeGiven.js';
import type { ResolverDescription } from './resolverDescription.js';
import { ShapeDescriber } from './ShapeDescriber.js';

/**
 * Describes all that a resolver was told and what its props type says, for docs and tools. Each distinct group is described once, in `groups`, and
 * an option names its group by key, so a recursive group leads back to itself. It runs groups' callbacks against the
 * parent's defaults, and neither changes nor locks the resolver.
 *
 * @example
 * const { name, options, groups } = describeResolver(
 *   new OptionsResolver('Table').setOptions('columns', (column) => column.setPrototype('list').setRequired('field')),
 * );
 * console.log(name, options[0]?.group, groups.columns?.options[0]?.name); // Table columns field
 */
export function describeResolver(resolver: OptionsResolver): ResolverDescription {
  const declaration = declarationFor(resolver);
  const exploration = exploreGroups(declaration);
  const nodes = foldGroups(exploration);
  const groups = new Map([...nodes].map(([key, node]) => [key, node.description]));
  const describer = new ShapeDescriber(groups);
  for (const node of [exploration.root, ...nodes.values()]) {
    const shape = node.declaration.propsType?.shape;
    if (shape) addPropsType(node.description, shape, groups, describer);
  }
  const { prototype, readsParent, opaque, ...own } = exploration.root.description;
  const description = {
    ...own,
    groups: Object.fromEntries(groups),
    ...(describer.shapes.size > 0 && { shapes: Object.fromEntries(describer.shapes) }),
  };
  markMustBeGiven(description);
  return description;
}
