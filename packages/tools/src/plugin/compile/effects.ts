import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { libraryName } from '../../syntax/imports.js';
import { calleeName } from '../../syntax/names.js';
import { child, children } from '../../syntax/tree.js';

const EFFECTS = new Set([
  'AssignmentExpression',
  'AwaitExpression',
  'CallExpression',
  'ClassExpression',
  'ImportExpression',
  'NewExpression',
  'OptionalCallExpression',
  'TaggedTemplateExpression',
  'UpdateExpression',
  'YieldExpression',
]);

/** A call that only gives a value. Its arguments still count. */
function isHarmlessCall(path: NodePath): boolean {
  if (!path.isCallExpression() && !path.isNewExpression()) return false;
  return (
    /^Object\.(keys|values)$/.test(calleeName(path) ?? '') ||
    libraryName(child(path, 'callee')) === 'computed' ||
    !!path.node.leadingComments?.some(({ value }) => /^\s*[@#]__PURE__\s*$/.test(value))
  );
}

/** Whether working out an expression may do more than give a value. Reading a property or spreading a list does not. */
export function mayHaveEffects(path: NodePath): boolean {
  if (path.isObjectMethod()) return mayHaveEffects(child(path, 'key'));
  if (!path.node || path.isFunction()) return false;
  if (isHarmlessCall(path)) return children(path, 'arguments').some(mayHaveEffects);
  if (EFFECTS.has(path.type) || path.isUnaryExpression({ operator: 'delete' })) return true;
  return t.VISITOR_KEYS[path.type]!.flatMap((key) => path.get(key)).some(mayHaveEffects);
}
