import type { NodePath } from '@babel/traverse';
import { calleeName } from '../../syntax/names.js';
import { contains } from '../../syntax/ranges.js';
import { child, children, isMember } from '../../syntax/tree.js';
import { textOf } from '../project/source.js';
import { whyNoImport } from './importable.js';

/** Whether a read of an element's props can be rewritten to use `propsOf`. */
export function isMendable(site: NodePath): boolean {
  if (whyNoImport(site) || site.isJSXMemberExpression()) return false;
  if (site.isStringLiteral()) return site.key === 1 && /(^|\.|_)get$/.test(calleeName(site.parentPath) ?? '');
  if (site.isObjectProperty()) return declarerOf(site.parentPath) !== undefined;
  // `new propsOf(a).B()` would construct `propsOf`.
  const whole = site.find((each) => each.key !== 'object' || !isMember(each.parentPath!))!;
  return !(whole.key === 'callee' && whole.parentPath!.isNewExpression());
}

/** The function or declaration that a pattern belongs to, if the pattern can wait until just after it. */
export function declarerOf(pattern: NodePath): NodePath | undefined {
  const declarer = pattern.findParent((each) => !each.isPattern() && !each.isObjectProperty())!;
  const uses = Object.keys(pattern.getBindingIdentifiers()).flatMap(
    (name) => pattern.scope.getBinding(name)?.referencePaths ?? [],
  );
  const hasRest = children(pattern, 'properties').some((each) => each.isRestElement());
  if (hasRest || /\/[/*]/.test(textOf(pattern))) return undefined;
  if (declarer.isFunction()) {
    return uses.every(({ node }) => contains(child(declarer, 'body').node, node)) ? declarer : undefined;
  }
  const statement = declarer.parentPath!;
  const canWait = statement.inList && !uses.some(({ node }) => contains(statement.node, node));
  return declarer.isVariableDeclarator() && canWait ? statement : undefined;
}
