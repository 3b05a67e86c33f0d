import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { withCasts } from '../../syntax/casts.js';
import { keyOf } from '../../syntax/names.js';
import { isTypeScript } from '../../syntax/parse.js';
import { contains } from '../../syntax/ranges.js';
import { child, someNode, statementOf } from '../../syntax/tree.js';
import { sourceOf, textOf } from '../project/source.js';
import type { StaticWrite } from '../project/staticUses.js';
import type { Tracer } from '../project/Tracer.js';
import { mentions, type Component } from './components.js';
import { keysOf } from './keys.js';
import { declaredProps, localTypes } from './propsType.js';

export const isTyped = (path: NodePath): boolean => isTypeScript(sourceOf(path).file);

/** Whether code that compiles might stop compiling without this static. */
export function isStaticNeededByTypes(component: Component, write: StaticWrite, tracer: Tracer): boolean {
  const { name, site, value } = write;
  if (!isTyped(site) || !value) return false;
  const isInSomeType = sourceOf(site).mentions.some(
    ({ node, parentPath }) =>
      parentPath!.isTSPropertySignature() && keyOf(parentPath) === name && !contains(site.node, node),
  );
  if (isInSomeType || needsItsContext(value)) return true;
  if (component.body.isClass() && mentions(value.node, component.name)) return true;
  if (!isSeenByJsx(component, write)) return false;

  // JSX makes a prop with a default optional, and takes a prop that only `propTypes` declares.
  const props = declaredProps(component.body);
  const keys = keysOf(value, tracer);
  return name === 'defaultProps'
    ? !keys.isComplete || [...keys.values.keys()].some((key) => props.isOptional.get(key) !== true)
    : props.isComplete && [...keys.values.keys()].some((key) => !props.isOptional.has(key));
}

/** An expression that reads a static that stays, and compiles. */
export function readOfStatic({ name, site, object }: StaticWrite, variable: string): string {
  if (!isTyped(site)) return `${variable}.${name}`;
  if (!object) {
    const isHidden = 'accessibility' in site.node && /private|protected/.test(site.node.accessibility ?? '');
    return isHidden ? `${variable}['${name}']` : `${variable}.${name}`;
  }
  const isExcused = statementOf(site).node.leadingComments?.some(({ value }) =>
    /@ts-(ignore|expect-error)/.test(value),
  );
  const isDeclared = !isExcused && textOf(site).startsWith(`${variable}.${name}`);
  return isDeclared ? `${variable}.${name}` : `(${variable} as { ${name}?: object }).${name}`;
}

/** Whether a value only compiles where it stands: its type comes from there, or a comment excuses an error there. */
export function needsItsContext(value: NodePath): boolean {
  const isUntyped = (param: t.Node): boolean =>
    !('typeAnnotation' in param && param.typeAnnotation) && !t.isAssignmentPattern(param);
  const declared = withCasts(value).parentPath!;
  const annotation = declared.isVariableDeclarator() ? child(declared, 'id.typeAnnotation').node : undefined;
  return (
    textOf(value).includes('@ts-expect-error') ||
    someNode(value.node, (node) => t.isFunction(node) && node.params.some(isUntyped)) ||
    localTypes(value).some(({ id }) => isUsedOnlyBy([annotation, withCasts(value).node], id.name, value))
  );
}

/** With `noUnusedLocals`, a type that loses its last use is an error. */
function isUsedOnlyBy(users: (t.Node | null | undefined)[], type: string, at: NodePath): boolean {
  if (!users.some((user) => user && mentions(user, type))) return false;
  return (
    sourceOf(at)
      .code.split(/[^\w$]+/)
      .filter((word) => word === type).length <= 2
  );
}

/** JSX reads the statics of a class, and those that are assigned to a function with no annotation. */
function isSeenByJsx({ body }: Component, { owners: [holder], object }: StaticWrite): boolean {
  if (holder !== body || (object && !object.isIdentifier() && !object.isMemberExpression())) return false;
  const declarator = body.parentPath!;
  return !body.isExpression() || (declarator.isVariableDeclarator() && !child(declarator, 'id.typeAnnotation').node);
}
