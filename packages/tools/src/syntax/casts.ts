import type { NodePath } from '@babel/traverse';
import { child } from './tree.js';

const CASTS = new Set([
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
  'TypeCastExpression',
]);

/** The expression inside any casts. */
export function unwrap(path: NodePath): NodePath {
  return CASTS.has(path.type) ? unwrap(child(path, 'expression')) : path;
}

/** The same for a bare node, of Babel or of ESLint. */
export function unwrapNode<N extends { type: string }>(node: N): N {
  return CASTS.has(node.type) ? unwrapNode((node as N & { expression: N }).expression) : node;
}

/** The expression with any casts around it. */
export function withCasts(path: NodePath): NodePath {
  return path.key === 'expression' && CASTS.has(path.parent.type) ? withCasts(path.parentPath!) : path;
}
