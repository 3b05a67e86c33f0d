import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap } from '../../syntax/casts.js';
import { wrapperKind } from '../../syntax/imports.js';
import { dottedName } from '../../syntax/names.js';
import { contains, startOf } from '../../syntax/ranges.js';
import { child, children } from '../../syntax/tree.js';
import { isFixed } from '../../syntax/writes.js';
import type { StaticPlan } from './conversion.js';

/** Whether a static's value would be the same if it were evaluated after the statement `at`. */
export function canWait({ moved, readyAt }: StaticPlan, at: NodePath, isDefaults: boolean): boolean {
  if (!moved || readyAt === at) return true;
  if (!usedBindings(moved).every(isFixed)) return false;
  if (!isDefaults || isInert(moved)) return true;
  const between = readyAt.getAllNextSiblings().filter(({ node }) => startOf(node) < startOf(at.node));
  return between.every(changesNothing);
}

/** The variables of outer scopes that an expression names. */
export function usedBindings(expression: NodePath): Binding[] {
  return Object.values(expression.scope.getAllBindings()).filter(({ referencePaths }) =>
    referencePaths.some(({ node }) => contains(expression.node, node)),
  );
}

/** Whether evaluating an expression neither reads nor changes anything that could change. */
function isInert(expression: NodePath): boolean {
  const path = unwrap(expression);
  if (path.isObjectExpression()) {
    return children(path, 'properties').every(
      (each) => each.isObjectMethod() || (each.isObjectProperty() && isInert(child(each, 'value'))),
    );
  }
  if (path.isArrayExpression()) return children(path, 'elements').every(isInert);
  if (path.isUnaryExpression()) return isInert(child(path, 'argument'));
  if (wrapperKind(path)) return children(path, 'arguments').every(isInert);
  return path.isFunction() || path.isIdentifier() || (path.isLiteral() && !path.isTemplateLiteral());
}

function changesNothing(statement: NodePath): boolean {
  if (statement.isExportDeclaration()) {
    const declaration = child(statement, 'declaration');
    return !declaration.node || changesNothing(declaration);
  }
  if (statement.isVariableDeclaration()) {
    return children(statement, 'declarations').every(
      (each) => !child(each, 'init').node || isInert(child(each, 'init')),
    );
  }
  if (statement.isExpressionStatement() && t.isAssignmentExpression(statement.node.expression)) {
    return /\.(displayName|propTypes|defaultProps)$/.test(dottedName(child(statement, 'expression.left')) ?? '');
  }
  return (
    statement.isFunctionDeclaration() ||
    statement.isImportDeclaration() ||
    statement.isTypeScript() ||
    isInert(statement)
  );
}
