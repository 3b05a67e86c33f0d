import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { keyOf } from '../../syntax/names.js';
import { child, children } from '../../syntax/tree.js';
import { isFixed } from '../../syntax/writes.js';
import { mentions } from './components.js';
import type { Conversion, StaticPlan } from './conversion.js';
import { declaredProps, propsTypeOf } from './propsType.js';
import { isTyped } from './typescript.js';

/**
 * Whether the resolved props must be given the parameter's own type, for the body to compile as it did. The hook's type
 * makes a prop with a default present, adds `null` for that default, and adds the names that only the resolver has.
 */
export function needsCast({ name, body, propTypes, defaultProps }: Conversion): boolean {
  if (!isTyped(body)) return false;
  const type = propsTypeOf(body);
  const isGeneric = body.find((each) => each.isFunction() && Boolean(each.node.typeParameters));
  const [types, defaults] = [entriesOf(propTypes), entriesOf(defaultProps)];
  if (!type || t.isTSAnyKeyword(type) || isGeneric || !types || !defaults) return true;

  // The component's type would depend on the resolver's, and that on the component's.
  if ([...types, ...defaults].some(({ node }) => mentions(node, name.split('.')[0]!))) return true;
  if (!defaults.every(isSurelyNotNull)) return true;
  if (defaults.length > 0 && !Object.values(body.scope.bindings).every(isFixed)) return true;

  const pattern = patternOf(body);
  if (pattern && !pattern.some((entry) => entry.isRestElement())) return false;
  const known = new Set([...declaredProps(body).isOptional.keys(), ...(pattern ?? []).map(keyOf)]);
  return [...types, ...defaults].some((entry) => !known.has(keyOf(entry)));
}

/** A static's entries, if all their names can be seen. */
function entriesOf(plan: StaticPlan | undefined): NodePath[] | undefined {
  if (!plan) return [];
  const entries = plan.moved?.isObjectExpression() ? children(plan.moved, 'properties') : undefined;
  return entries?.every((entry) => keyOf(entry) !== undefined) ? entries : undefined;
}

function isSurelyNotNull({ node }: NodePath): boolean {
  const value = t.isObjectProperty(node) ? node.value : node;
  return (
    (t.isLiteral(value) && !t.isNullLiteral(value)) ||
    t.isFunction(value) ||
    t.isObjectExpression(value) ||
    t.isArrayExpression(value) ||
    t.isUnaryExpression(value) ||
    t.isIdentifier(value, { name: 'undefined' })
  );
}

/** The entries of the pattern that takes the props apart, if that is their one use. */
function patternOf(fn: NodePath): NodePath[] | undefined {
  const [first] = children(fn, 'params');
  let target = first?.isAssignmentPattern() ? child(first, 'left') : first;
  if (target?.isIdentifier()) {
    const [use, ...others] = fn.scope.getBinding(target.node.name)?.referencePaths ?? [];
    target = use?.key === 'init' && others.length === 0 ? child(use.parentPath!, 'id') : undefined;
  }
  return target?.isObjectPattern() ? children(target, 'properties') : undefined;
}
