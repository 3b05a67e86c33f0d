import type { NodePath } from '@babel/traverse';
import { unwrap } from './casts.js';
import { child } from './tree.js';

/** What a function gives back. A bare `return` has a path with no node. */
export function returnsOf(fn: NodePath): NodePath[] {
  const body = child(fn, 'body');
  if (!body.isBlockStatement()) return [unwrap(body)];
  const values: NodePath[] = [];
  body.traverse({
    Function: (inner) => inner.skip(),
    ReturnStatement: (statement) => void values.push(unwrap(child(statement, 'argument'))),
  });
  return values;
}
