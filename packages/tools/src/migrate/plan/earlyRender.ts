import type { NodePath } from '@babel/traverse';
import { withCasts } from '../../syntax/casts.js';
import { reactName } from '../../syntax/imports.js';
import { calleeName } from '../../syntax/names.js';
import { endOf, startOf } from '../../syntax/ranges.js';
import { child, children, isCall, runnerOf } from '../../syntax/tree.js';
import { mutationOf } from '../../syntax/writes.js';
import { Obstacle, placeText } from '../finding.js';
import { textOf } from '../project/source.js';
import { looksLikeComponent } from '../project/staticUses.js';
import { isMereMention, type Component } from './components.js';

/** Throws if the component may render before the statement `at` has made its resolver, or before it has its defaults. */
export function checkNoEarlyRender({ name, body, writes }: Component, home: NodePath, at: NodePath): void {
  const runsBefore = (path: NodePath, end: number): boolean =>
    endOf(path.node) <= end && runnerOf(path) === runnerOf(home);
  const defaults = body.isFunction() ? writes.find((write) => write.name === 'defaultProps') : undefined;

  for (const use of usesLeadingTo(name, home)) {
    const isElement = isTypeOfElement(use) && runnerOf(use) === runnerOf(home);
    const early =
      use.findParent((each) => runsBefore(each, endOf(at.node)) && mayRender(each, isElement)) ??
      (isElement && textOf(use) === name && defaults && runsBefore(use, startOf(defaults.site.node)) && use);
    if (early) throw new Obstacle(`it may render before its statics are set, at ${placeText(early)}`);
  }
}

/** The uses of a component, and of all that is declared beside it with such a use. */
function usesLeadingTo(name: string, home: NodePath): Set<NodePath> {
  const { scope } = home.parentPath!;
  const [root, ...members] = name.split('.') as [string, ...string[]];
  const referencesTo = (variable: string): NodePath[] => scope.getBinding(variable)?.referencePaths ?? [];
  const own = referencesTo(root).map((use) => (members.length > 0 && use.find((each) => textOf(each) === name)) || use);
  const uses = new Set(own.filter((use) => textOf(use) === name && !isMereMention(use)));

  const declarers = new Set([home]);
  const addDeclarerOf = (use: NodePath): unknown =>
    declarers.add(use.find((each) => each.container === home.container) ?? home);
  uses.forEach(addDeclarerOf);
  for (const statement of declarers) {
    const declaration = statement.isExportDeclaration() ? child(statement, 'declaration') : statement;
    const variables = declaration.isDeclaration() ? Object.keys(declaration.getOuterBindingIdentifiers()) : [];
    for (const use of variables.flatMap(referencesTo)) {
      if (looksLikeComponent(use) && isMereMention(use)) continue;
      uses.add(use);
      addDeclarerOf(use);
    }
  }
  return uses;
}

const isTypeOfElement = ({ key, parentPath }: NodePath): boolean =>
  parentPath!.isJSXOpeningElement() ||
  (key === 0 && isCall(parentPath!) && reactName(child(parentPath!, 'callee')) === 'createElement');

/** Whether a call may render what it is given. One that makes a component of a component does not. */
function mayRender(call: NodePath, isGivenElement: boolean): boolean {
  if (!isCall(call) && !call.isNewExpression()) return false;
  if (/render|mount|hydrate/i.test(calleeName(call)?.split('.').at(-1) ?? '') && !/^with/.test(calleeName(call)!)) {
    return true;
  }
  const [first] = children(call, 'arguments');
  if (reactName(child(call, 'callee')) || (first && mutationOf(first))) return false;
  return isGivenElement || !isKeptAsComponent(call);
}

function isKeptAsComponent(value: NodePath): boolean {
  const parent = withCasts(value).parentPath!;
  if (isCall(parent) || parent.isMemberExpression() || parent.isTaggedTemplateExpression()) {
    return isKeptAsComponent(parent);
  }
  return parent.isVariableDeclarator() ? looksLikeComponent(child(parent, 'id')) : !parent.isExpressionStatement();
}
