import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { withCasts } from './casts.js';
import { calleeName } from './names.js';
import { isMember } from './tree.js';

/** Whether the expression is the target of an assignment, or is deleted or incremented. */
export function isWritten(path: NodePath): boolean {
  const { key, parent, parentPath } = withCasts(path);
  return (
    t.isArrayPattern(parent) ||
    (key === 'value' && t.isObjectPattern(parentPath!.parent)) ||
    (t.isAssignmentExpression(parent) && key === 'left') ||
    t.isUpdateExpression(parent) ||
    t.isUnaryExpression(parent, { operator: 'delete' })
  );
}

/** The place that changes the object that an expression stands for, as `a.b = 1` and `Object.assign(a, b)` change `a`. */
export function mutationOf(path: NodePath): NodePath | undefined {
  const { key, listKey, parentPath: parent } = withCasts(path);
  if (key === 'object' && isMember(parent!) && isWritten(parent!)) return parent!;
  if (listKey !== 'arguments' || key !== 0) return undefined;
  const callee = calleeName(parent!) ?? '';
  return /(^|\.)_?(assign(In)?|extend|merge|defaults|set|defineProperty|defineProperties)$/.test(callee)
    ? parent!
    : undefined;
}

/** Whether its file never assigns to a variable again. Babel's own `constant` is false for an import. */
export const isFixed = ({ constantViolations }: Binding): boolean => constantViolations.length === 0;
