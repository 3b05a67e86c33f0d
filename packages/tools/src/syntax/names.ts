import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrapNode } from './casts.js';
import { isCall } from './tree.js';

/** The text of a string, or of a template with nothing put into it. */
export function stringOf(node: t.Node | null | undefined): string | undefined {
  if (t.isStringLiteral(node)) return node.value;
  if (t.isTemplateLiteral(node) && node.expressions.length === 0) return node.quasis[0]?.value.cooked ?? undefined;
}

/** The name of an import or export, which may be written as a string. */
export const nameOf = (node: t.Identifier | t.StringLiteral): string => (t.isIdentifier(node) ? node.name : node.value);

/** The name in `a.name`, `a['name']` or `{ name: … }`, unless it is only known at run time. */
export const keyOf = ({ node }: NodePath): string | undefined => keyOfNode(node);

/** The same for a bare node, of Babel or of ESLint. */
export function keyOfNode(node: { type: string }): string | undefined {
  const { property, key = property, computed } = node as { property?: t.Node; key?: t.Node; computed?: boolean };
  if (t.isIdentifier(key) || t.isJSXIdentifier(key)) return computed ? undefined : key.name;
  const isPlain = key && /^(Numeric)?Literal$/.test(key.type);
  return isPlain ? String((key as t.NumericLiteral).value) : stringOf(key);
}

/** `a` or `a.b.c`, as it would be written with no casts. */
export const dottedName = ({ node }: NodePath): string | undefined => dottedNameOf(node);

/** The dotted name of what a call calls. */
export const calleeName = (call: NodePath): string | undefined => dottedNameOf((call.node as t.CallExpression).callee);

export const isCallOf = (path: NodePath, name: string): boolean => isCall(path) && calleeName(path) === name;

function dottedNameOf(expression: t.Node | null | undefined): string | undefined {
  const node = expression && unwrapNode(expression);
  if (t.isIdentifier(node)) return node.name;
  if (!t.isMemberExpression(node) || node.computed || !t.isIdentifier(node.property)) return undefined;
  const object = dottedNameOf(node.object);
  return object && `${object}.${node.property.name}`;
}
