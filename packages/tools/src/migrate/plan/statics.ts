import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap } from '../../syntax/casts.js';
import { importedAs } from '../../syntax/imports.js';
import { keyOf } from '../../syntax/names.js';
import { contains, startOf } from '../../syntax/ranges.js';
import { child, children, isCall, runnerOf, someNode } from '../../syntax/tree.js';
import { isFixed, mutationOf } from '../../syntax/writes.js';
import { Obstacle, placeText } from '../finding.js';
import { namesIn } from '../names.js';
import { sourceOf, textOf } from '../project/source.js';
import type { StaticWrite } from '../project/staticUses.js';
import type { Tracer } from '../project/Tracer.js';
import type { StaticPlan } from './conversion.js';
import { isTyped, needsItsContext, readOfStatic } from './typescript.js';
import { isLiteral, translate } from './validators.js';

export interface StaticRequest {
  writes: StaticWrite[];
  /** The statement that declares the component. */
  home: NodePath;
  /** How a statement beside that one names the holder of the static. */
  variable: string | undefined;
  mustStay: boolean;
  /** False if the value must be evaluated just where it is. */
  mayMove: boolean;
}

export const latest = (statements: NodePath[]): NodePath =>
  statements.reduce((a, b) => (startOf(b.node) > startOf(a.node) ? b : a));

export function planStatic(request: StaticRequest, tracer: Tracer): StaticPlan {
  const { writes, home, variable, mustStay, mayMove } = request;
  const [{ name, value: given, site }] = writes as [StaticWrite];
  writes.forEach((write) => checkIsObject(write, tracer));
  const setAt = latest(
    writes.map((write) => {
      const statement = write.object ? siblingHolding(write.site, home) : home;
      if (!statement || (statement.isReturnStatement() && write.object)) {
        throw new Obstacle(`its ${name} is set away from its definition, at ${placeText(write.site)}`);
      }
      return statement;
    }),
  );

  const value = given && unwrap(given);
  const removable = writes.length === 1 && value ? removablePart(site, setAt, value, tracer) : undefined;
  const constant = removable && value!.isIdentifier() ? value.scope.getBinding(value.node.name) : undefined;
  const removed = removable && !mustStay ? [removable] : [];
  if (constant && isFixed(constant))
    return planConstant(constant, { ...request, mayMove: mayMove && !mustStay }, setAt, removed);
  if (removed.length > 0 && mayMove && canMove(value!)) {
    return { moved: value!, isObject: value!.isObjectExpression(), removed, readyAt: setAt };
  }

  if (!variable && removable?.isClassProperty() && !isTyped(site) && canMove(value!)) {
    return { moved: value!, isShared: true, isObject: false, removed: [], readyAt: setAt };
  }
  if (!variable) throw new Obstacle(`its ${name} must stay, and it has no name to read that by`);
  const reference = readOfStatic(writes[0]!, variable);
  // In TypeScript, a static may be declared as optional.
  const isObject = removable !== undefined && value!.isObjectExpression() && !isTyped(site);
  return { reference, isObject, removed: [], readyAt: setAt };
}

/** React takes nothing from a static that is a function, a list or a text. */
function checkIsObject({ name, site, value }: StaticWrite, tracer: Tracer): void {
  if (site.isClassMethod() && site.node.kind !== 'get')
    throw new Obstacle(`its ${name} is a method, which React ignores`);
  const made = value && (tracer.placeOf(value) ?? unwrap(value));
  const isValidator = made && importedAs(isCall(made) ? child(made, 'callee') : made)?.from === 'prop-types';
  if (made && (isValidator || made.isFunction() || made.isArrayExpression() || isLiteral(made.node))) {
    throw new Obstacle(`its ${name} is no plain object`);
  }
}

/** For `X.propTypes = propTypes`. */
function planConstant(constant: Binding, request: StaticRequest, setAt: NodePath, removed: NodePath[]): StaticPlan {
  const { home, mayMove } = request;
  const [{ name, owners }] = request.writes as [StaticWrite];
  const { path, identifier, referencePaths } = constant;
  const isPlain = path.isVariableDeclarator() && path.node.id === identifier && path.node.init;
  const value = isPlain ? unwrap(child(path, 'init')) : undefined;
  const isObject = value?.isObjectExpression() ?? false;
  const declaredAt = siblingHolding(path, home);

  const isAlone = isObject && declaredAt !== undefined && (path.container as t.Node[]).length === 1;
  // Babel's references lack some uses in types, so the name is counted too.
  const hasOneUse = referencePaths.length === 1 && namesIn(constant.scope.block).get(identifier.name) === 2;
  if (mayMove && isAlone && declaredAt.isVariableDeclaration() && hasOneUse && canMove(value!)) {
    return { moved: value!, isObject, removed: [...removed, declaredAt], readyAt: declaredAt };
  }

  const changedAt = referencePaths.flatMap((reference) => {
    const mutation = mutationOf(reference);
    const statement = mutation && siblingHolding(mutation, home);
    if (mutation && !statement && name === 'defaultProps' && !(owners[0] as NodePath).isClass()) {
      throw new Obstacle(`its defaults may change later, at ${placeText(mutation)}`);
    }
    return statement ?? [];
  });
  // Any other declaration may stand among the `require` calls, and so above ours.
  const readyAt = latest([isAlone ? declaredAt : setAt, ...changedAt]);
  return { reference: identifier.name, isObject, removed, readyAt };
}

/** The statement beside `home` that holds a path and runs it, if there is one. */
function siblingHolding(path: NodePath, home: NodePath): NodePath | undefined {
  const statement = path.find((each) => each.container === home.container);
  let runner = runnerOf(path);
  while (runner !== runnerOf(home) && isLoopBody(runner)) runner = runnerOf(runner);
  return statement && runner === runnerOf(home) ? statement : undefined;
}

const isLoopBody = ({ listKey, parentPath }: NodePath): boolean =>
  listKey === 'arguments' && keyOf(child(parentPath!, 'callee')) === 'forEach';

/** The class member or statement that does nothing but set the static. */
function removablePart(site: NodePath, setAt: NodePath, value: NodePath, tracer: Tracer): NodePath | undefined {
  if (site.isClassProperty()) return site.node.decorators?.length ? undefined : site;
  if (!site.parentPath!.isExpressionStatement()) return undefined;
  if (site.parentPath === setAt) return setAt;

  // Other validators than those of `prop-types` may not exist in production.
  const isPlain = (entry: NodePath): boolean =>
    entry.isObjectProperty() && translate(child(entry, 'value'), tracer) !== undefined;
  const isChain = value.isObjectExpression() && children(value, 'properties').every(isPlain);
  return isChain && keyOf(unwrap(child(site, 'left'))) === 'propTypes' && onlyInDevelopment(setAt) === site.parent
    ? setAt
    : undefined;
}

/** The one statement of `if (process.env.NODE_ENV !== 'production') { … }`. */
function onlyInDevelopment(statement: NodePath): t.Node | undefined {
  if (!statement.isIfStatement() || statement.node.alternate) return undefined;
  if (!/^(__DEV__|process\.env\.NODE_ENV\s*!==?\s*['"]production['"])$/.test(textOf(child(statement, 'test'))))
    return undefined;
  const { consequent } = statement.node;
  return !t.isBlockStatement(consequent) ? consequent : consequent.body.length === 1 ? consequent.body[0] : undefined;
}

/** Whether a value means the same when it is written as part of a resolver. */
function canMove(value: NodePath): boolean {
  const isOdd = (entry: NodePath): boolean =>
    keyOf(entry) === '__proto__' || (entry.isObjectMethod() && entry.node.kind !== 'method');
  const needsClass = (node: t.Node): boolean => t.isThisExpression(node) || t.isSuper(node) || t.isPrivateName(node);
  const holdsStatics = sourceOf(value).assignments.some(
    (each) => contains(value.node, each.node) && /propTypes|defaultProps/.test(textOf(child(each, 'left'))),
  );
  return !(
    holdsStatics ||
    (value.isObjectExpression() && children(value, 'properties').some(isOdd)) ||
    (value.findParent((each) => each.isClassProperty()) && someNode(value.node, needsClass)) ||
    (isTyped(value) && needsItsContext(value))
  );
}
