import type { Exploration, GroupNode } from './exploreGroups.js';
import type { DescribedGroup } from './resolverDescription.js';

/** Whether two nodes declare the same at every depth, as far as both were explored. */
function areAlike(first: GroupNode, second: GroupNode, likeness: Exploration['likeness']): boolean {
  const compared = new Map<GroupNode, Set<GroupNode>>();
  const pairs = [[first, second] as const];
  for (const [a, b] of pairs) {
    if (a === b || compared.get(a)?.has(b)) continue;
    if (likeness(a) !== likeness(b)) return false;
    compared.set(a, (compared.get(a) ?? new Set<GroupNode>()).add(b));
    if (!a.children || !b.children) continue;
    for (const [name, child] of a.children) pairs.push([child, b.children.get(name)!]);
  }
  return true;
}

/** A key that needs no escaping in a URL or a JSON Pointer. */
export function freeKey(optionName: string, taken: ReadonlyMap<string, unknown>): string {
  const stem = optionName.replace(/[^\w-]/g, '_').replace(/^_+|^$/, 'group');
  let key = stem;
  for (let count = 2; taken.has(key); count++) key = `${stem}-${count}`;
  return key;
}

/** Keeps one of each set of nodes that are alike, and sets `group` on the options that lead to them. */
export function foldGroups({ root, likeness }: Exploration): Map<string, GroupNode> {
  const kept = new Map<string, GroupNode>();
  const keysByLikeness = new Map<number, string[]>();
  const queue = [root];

  function keyOf(node: GroupNode, optionName: string): string {
    const keys = keysByLikeness.get(likeness(node)) ?? [];
    const known = keys.find((key) => areAlike(kept.get(key)!, node, likeness));
    if (known) return known;
    const key = freeKey(optionName, kept);
    kept.set(key, node);
    keysByLikeness.set(likeness(node), [...keys, key]);
    queue.push(node);
    return key;
  }

  const links = new Map<DescribedGroup['options'][number], string>();
  for (const { description, children } of queue) {
    for (const option of description.options) {
      const child = children?.get(option.name);
      if (child) links.set(option, keyOf(child.twin ?? child, option.name));
    }
  }
  // Only now, as a key would make a description unlike its twins.
  for (const [option, key] of links) option.group = key;
  return kept;
}
