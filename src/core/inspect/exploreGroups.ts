import { createDeclaration, type Declaration, type Option } from '../declare/declaration.js';
import { findProp } from '../shapes/setPropsType.js';
import type { ObjectShape, Shape } from '../shapes/shape.js';
import { MAX_DEPTH } from '../shared/limits.js';
import { buildDefaultGroup, type BuiltGroup } from './buildDefaultGroup.js';
import { describeDeclaration } from './describeDeclaration.js';
import { createExactFingerprint, createLooseFingerprint, createNumbering, type Fingerprint } from './fingerprints.js';
import type { DescribedGroup } from './resolverDescription.js';

// `(nested) => menu(nested)` is a new function at each level, so such a recursion never comes round. It is followed
// until this many groups have looked like earlier ones, and is then taken to go on as it began.
const MAX_LOOKALIKES = 500;
const MAX_GROUPS = 5000;

/** The resolver, or one run of a group's callbacks. */
export interface GroupNode {
  readonly description: DescribedGroup;
  readonly declaration: Declaration;
  /** The node in which it was first met. */
  readonly parent: GroupNode | undefined;
  /** The callbacks and resolvers that it was made from. */
  readonly sources: readonly unknown[];
  /** Its groups, by the option's name. Absent where the search stopped. */
  children?: Map<string, GroupNode>;
  /** Where the search stopped: the first node that looked like it. */
  twin?: GroupNode;
}

export interface Exploration {
  root: GroupNode;
  /** Equal for two nodes that declare the same, whatever their own groups hold. */
  likeness: (node: GroupNode) => number;
}

function createNode(built: BuiltGroup, sources: readonly unknown[], parent?: GroupNode): GroupNode {
  const declaration: Declaration = built.declaration ?? { ...createDeclaration(), extras: true };
  const description: DescribedGroup = {
    ...describeDeclaration(declaration, built.name),
    ...(declaration.prototype && { prototype: declaration.prototype }),
    readsParent: built.readsParent,
    opaque: !built.declaration,
  };
  return { description, declaration, parent, sources };
}

const membersOf = ({ declaration }: GroupNode): readonly ObjectShape[] => declaration.propsType?.shape.objects ?? [];

/** The objects that a shape is, or holds as its items. */
function objectsIn(shape: Shape | undefined): ObjectShape[] {
  const { lists = [], tuples = [] } = shape ?? {};
  const items = [...lists, ...tuples.flatMap(({ items, rest }) => [...items, rest])];
  return [shape, ...items].flatMap((one) => one?.objects ?? []);
}

const groupOptionsOf = ({ declaration }: GroupNode): Option[] =>
  [...declaration.options.values()].filter((option) => option.groups);

/** A node and those around it, outermost first. */
const trailOf = (node: GroupNode | undefined): GroupNode[] => (node ? [...trailOf(node.parent), node] : []);

function likenessBy(fingerprint: Fingerprint): Exploration['likeness'] {
  const known = new Map<GroupNode, number>();
  const numberOf = createNumbering();
  return (node) => {
    if (known.has(node)) return known.get(node)!;
    const groupNames = groupOptionsOf(node).map(({ name }) => name);
    known.set(node, fingerprint([node.description, groupNames, membersOf(node).map(numberOf)]));
    return known.get(node)!;
  };
}

/** What a group that reads `parent` keeps from level to level, while its defaults may change at each. */
const outlineOf = ({ sources, declaration }: GroupNode): string =>
  JSON.stringify([sources.map(String), [...declaration.options.keys()]]);

/** Builds a resolver's groups, breadth first. Callbacks that ignore `parent` are run once, however often they recur. */
export function exploreGroups(declaration: Declaration): Exploration {
  const root = createNode({ declaration, name: declaration.name, readsParent: false }, []);
  const numberOf = createNumbering();
  const looksOf = likenessBy(createLooseFingerprint());
  const bySources = new Map<string, GroupNode>();
  const queue = [root];

  function childOf(parent: GroupNode, option: Option, trail: readonly GroupNode[]): GroupNode {
    const sources = option.groups!.map(({ source }) => source);
    // The same callback makes another group for a prop of another type.
    const types = objectsIn(findProp(membersOf(parent), option.name)?.shape);
    let key = [...sources, ...types].map(numberOf).join();
    if (bySources.has(key)) return bySources.get(key)!;

    const isPastLimits = trail.length > MAX_DEPTH + 1 || queue.length > MAX_GROUPS;
    const around = trail.map((outer) => outer.declaration);
    const built = isPastLimits
      ? { declaration: undefined, name: undefined, readsParent: false }
      : buildDefaultGroup(option, around);
    const node = createNode(built, sources, parent);
    if (built.readsParent) {
      key += `/${looksOf(node)}`;
      const repeated = trail.findLast((outer) => outer.description.readsParent && outlineOf(outer) === outlineOf(node));
      const earlier = repeated ?? bySources.get(key);
      if (earlier) return earlier;
    }
    bySources.set(key, node);
    queue.push(node);
    return node;
  }

  const firstByLooks = new Map<number, GroupNode>();
  let lookalikes = 0;
  for (const node of queue) {
    const options = groupOptionsOf(node);
    const trail = trailOf(node);
    if (node !== root && options.length > 0) {
      const twin = firstByLooks.get(looksOf(node));
      if (!twin) firstByLooks.set(looksOf(node), node);
      else if (++lookalikes > MAX_LOOKALIKES || trail.length > MAX_DEPTH) node.twin = twin;
    }
    if (!node.twin) node.children = new Map(options.map((option) => [option.name, childOf(node, option, trail)]));
  }

  const isComplete = queue.every((node) => node.children);
  return { root, likeness: isComplete ? likenessBy(createExactFingerprint()) : looksOf };
}
