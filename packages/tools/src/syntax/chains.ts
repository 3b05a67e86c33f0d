// Finds a resolver's chains of calls in source, with no types to go by.
import type { NodePath } from '@babel/traverse';
import type { CallExpression, Node } from '@babel/types';

/** One `.method(…)` of a chain. */
export interface Link {
  readonly method: string;
  readonly call: CallExpression;
  /** Whether it is called on what `define` returns. */
  readonly isOnOption: boolean;
}

export interface Chain {
  /** What the first method is called on. */
  readonly start: Node;
  readonly links: readonly Link[];
}

function methodOf(node: Node): { object: Node; name: string } | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return;
  const { object, property, computed } = node.callee;
  return !computed && property.type === 'Identifier' ? { object, name: property.name } : undefined;
}

/** The method calls that end in this node. For any other node there are none. */
export function chainEndingIn(node: Node): Chain {
  const calls: { method: string; call: CallExpression }[] = [];
  let start = node;
  for (let found = methodOf(start); found; found = methodOf(start)) {
    calls.push({ method: found.name, call: start as CallExpression });
    start = found.object;
  }
  let isOnOption = false;
  const links = calls.reverse().map((link): Link => {
    const wasOnOption = isOnOption;
    if (link.method === 'define' || link.method === 'end') isOnOption = link.method === 'define';
    return { ...link, isOnOption: wasOnOption };
  });
  return { start, links };
}

/** Whether this is the last call of a chain. */
export const endsChain = ({ node, parentPath }: NodePath<CallExpression>): boolean =>
  !!methodOf(node) && !(parentPath.parent && methodOf(parentPath.parent)?.object === node);
