import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isTypeScript } from '../../syntax/parse.js';
import { child, children, contains, keyOf, someNode, statementOf, withCasts } from '../paths.js';
import { sourceOf, textOf } from '../project/source.js';
import type { StaticWrite } from '../project/staticUses.js';
import type { Tracer } from '../project/Tracer.js';
import { mentions, type Component } from './components.js';
import { keysOf } from './keys.js';
import type { Conversion } from './conversion.js';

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

interface DeclaredProps {
  isOptional: Map<string, boolean>;
  isComplete: boolean;
}

/** The members of a component's props type, as far as its own file shows them. */
function declaredProps(body: NodePath): DeclaredProps {
  const props: DeclaredProps = { isOptional: new Map(), isComplete: true };
  const visited = new Set<t.Node>();

  function visit(type: t.Node): void {
    if (visited.has(type)) return;
    visited.add(type);
    const reference = t.isTSTypeReference(type)
      ? type.typeName
      : t.isTSExpressionWithTypeArguments(type) && type.expression;
    const declarations = localTypes(body).filter(({ id }) => reference && t.isIdentifier(reference, { name: id.name }));

    if (declarations.length > 0) declarations.forEach(visit);
    else if (t.isTSTypeAnnotation(type) || t.isTSTypeAliasDeclaration(type)) visit(type.typeAnnotation);
    else if (t.isTSIntersectionType(type)) type.types.forEach(visit);
    else if (t.isTSTypeLiteral(type)) type.members.forEach(visit);
    else if (t.isTSInterfaceDeclaration(type)) [...(type.extends ?? []), ...type.body.body].forEach(visit);
    else if (t.isTSPropertySignature(type) || t.isTSMethodSignature(type)) {
      const key = t.isIdentifier(type.key) ? type.key.name : t.isStringLiteral(type.key) ? type.key.value : '';
      props.isOptional.set(key, props.isOptional.get(key) !== false && type.optional === true);
    } else props.isComplete = false;
  }

  const type = propsTypeOf(body);
  if (type) visit(type);
  else if (body.isFunction() && body.node.params.length > 0) props.isComplete = false;
  return props;
}

function propsTypeOf({ node }: NodePath): t.Node | null | undefined {
  if (t.isClass(node)) return node.superTypeParameters?.params[0];
  const [first] = (node as t.Function).params;
  const target = t.isAssignmentPattern(first) ? first.left : first;
  return target && 'typeAnnotation' in target ? target.typeAnnotation : undefined;
}

function localTypes(at: NodePath): (t.TSInterfaceDeclaration | t.TSTypeAliasDeclaration)[] {
  return children(sourceOf(at).program, 'body')
    .map(({ node }) => (t.isExportNamedDeclaration(node) ? node.declaration : node))
    .filter((node) => t.isTSInterfaceDeclaration(node) || t.isTSTypeAliasDeclaration(node));
}

/**
 * Whether the resolved props must be given the parameter's own type. The hook's type makes a prop with a default
 * present, adds `null` for that default, and depends on the resolver's type, which must not depend on the component's.
 */
export function needsCast({ name, body, propTypes, defaultProps }: Conversion, tracer: Tracer): boolean {
  if (!isTyped(body)) return false;
  const root = name.split('.')[0]!;
  const isCircular = [propTypes, defaultProps].some(
    (plan) => plan?.reference?.includes('.') || (plan?.moved && mentions(plan.moved.node, root)),
  );
  if (isCircular || !defaultProps) return isCircular;
  const { values, isComplete } = defaultProps.moved
    ? keysOf(defaultProps.moved, tracer)
    : { values: new Map(), isComplete: false };
  const isReassigned = Object.values(body.scope.bindings).some((binding) => !binding.constant);
  return (
    !isComplete ||
    isReassigned ||
    [...values.values()].some((value) => value.isNullLiteral() || !isPlainValue(value.node))
  );
}

const isPlainValue = (node: t.Node): boolean =>
  t.isLiteral(node) ||
  t.isFunction(node) ||
  t.isObjectExpression(node) ||
  t.isArrayExpression(node) ||
  t.isUnaryExpression(node) ||
  t.isIdentifier(node, { name: 'undefined' });
