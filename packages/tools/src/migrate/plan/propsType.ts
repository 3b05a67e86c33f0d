import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { withCasts } from '../../syntax/casts.js';
import { wrapperKind } from '../../syntax/imports.js';
import { children } from '../../syntax/tree.js';
import { sourceOf } from '../project/source.js';

interface DeclaredProps {
  isOptional: Map<string, boolean>;
  isComplete: boolean;
}

/** The members of a component's props type, as far as its own file shows them. */
export function declaredProps(body: NodePath): DeclaredProps {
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
    else if (t.isTSTypeAliasDeclaration(type)) visit(type.typeAnnotation);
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

/** The type of a component's props, where its own declaration states one. */
export function propsTypeOf(body: NodePath): t.Node | undefined {
  const { node } = body;
  if (t.isClass(node)) return node.superTypeParameters?.params[0];
  const [first] = (node as t.Function).params;
  const target = t.isAssignmentPattern(first) ? first.left : first;
  return annotationOf(target) ?? typeFromContext(body);
}

function annotationOf(node: t.Node | undefined): t.TSType | undefined {
  const annotation = node && 'typeAnnotation' in node ? node.typeAnnotation : undefined;
  return t.isTSTypeAnnotation(annotation) ? annotation.typeAnnotation : undefined;
}

/** The `Props` of `forwardRef<Ref, Props>(…)`, `memo<Props>(…)` and `const X: FC<Props> = …`. */
function typeFromContext(fn: NodePath): t.Node | undefined {
  const parent = withCasts(fn).parentPath!;
  const kind = wrapperKind(parent);
  if (kind) return (parent.node as t.CallExpression).typeParameters?.params[kind === 'memo' ? 0 : 1];
  const type = parent.isVariableDeclarator() ? annotationOf(parent.node.id) : undefined;
  if (!t.isTSTypeReference(type)) return undefined;
  const { name } = t.isTSQualifiedName(type.typeName) ? type.typeName.right : type.typeName;
  return /^(V?FC|FunctionComponent)$/.test(name) ? type.typeParameters?.params[0] : undefined;
}

export function localTypes(at: NodePath): (t.TSInterfaceDeclaration | t.TSTypeAliasDeclaration)[] {
  return children(sourceOf(at).program, 'body')
    .map(({ node }) => (t.isExportNamedDeclaration(node) ? node.declaration : node))
    .filter((node) => t.isTSInterfaceDeclaration(node) || t.isTSTypeAliasDeclaration(node));
}
