import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';

export const STATICS = ['propTypes', 'defaultProps'] as const;
export type StaticName = (typeof STATICS)[number];

export const isStaticName = (name: unknown): name is StaticName => STATICS.includes(name as StaticName);

export const startOf = (node: t.Node | t.Comment): number => node.start!;
export const endOf = (node: t.Node | t.Comment): number => node.end!;

export const contains = (outer: t.Node, inner: t.Node | t.Comment): boolean =>
  startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer);

/** The path of a child that the node's type is known to have. */
export const child = (path: NodePath, key: string): NodePath => path.get(key) as NodePath;
export const children = (path: NodePath, key: string): NodePath[] => path.get(key) as NodePath[];

const CASTS = new Set([
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
  'TypeCastExpression',
]);

/** The expression inside any casts. */
export function unwrap(path: NodePath): NodePath {
  return CASTS.has(path.type) ? unwrap(child(path, 'expression')) : path;
}

/** The expression with any casts around it. */
export function withCasts(path: NodePath): NodePath {
  return path.key === 'expression' && CASTS.has(path.parent.type) ? withCasts(path.parentPath!) : path;
}

export const isMember = ({ type }: NodePath): boolean =>
  type === 'MemberExpression' || type === 'OptionalMemberExpression' || type === 'JSXMemberExpression';

export const isCall = ({ type }: NodePath): boolean => type === 'CallExpression' || type === 'OptionalCallExpression';

/** The text of a string, or of a template with nothing put into it. */
export function stringOf(node: t.Node | null | undefined): string | undefined {
  if (t.isStringLiteral(node)) return node.value;
  if (t.isTemplateLiteral(node) && node.expressions.length === 0) return node.quasis[0]?.value.cooked ?? undefined;
}

/** The name in `a.name`, `a['name']` or `{ name: … }`, unless it is only known at run time. */
export function keyOf({ node }: NodePath): string | undefined {
  const key = 'property' in node ? node.property : 'key' in node ? node.key : undefined;
  const isComputed = 'computed' in node && node.computed;
  if (t.isIdentifier(key) || t.isJSXIdentifier(key)) return isComputed ? undefined : key.name;
  return t.isNumericLiteral(key) ? String(key.value) : stringOf(key);
}

/** `a` or `a.b.c`, as it would be written with no casts. */
export const dottedName = ({ node }: NodePath): string | undefined => dottedNameOf(node);

/** The dotted name of what a call calls. */
export const calleeName = (call: NodePath): string | undefined => dottedNameOf((call.node as t.CallExpression).callee);

function dottedNameOf(node: t.Node | undefined): string | undefined {
  if (node?.type === 'Identifier') return node.name;
  if (node?.type !== 'MemberExpression') {
    return node && CASTS.has(node.type) ? dottedNameOf((node as t.TSAsExpression).expression) : undefined;
  }
  const object = dottedNameOf(node.object);
  return object && !node.computed && node.property.type === 'Identifier'
    ? `${object}.${node.property.name}`
    : undefined;
}

/** Whether the expression is the left side of an assignment, or is deleted or incremented. */
export function isWritten(path: NodePath): boolean {
  const { key, parent } = withCasts(path);
  return (
    (t.isAssignmentExpression(parent) && key === 'left') ||
    t.isUpdateExpression(parent) ||
    t.isUnaryExpression(parent, { operator: 'delete' })
  );
}

export const isCallOf = (path: NodePath, name: string): boolean => isCall(path) && calleeName(path) === name;

/** The place that changes the object that an expression stands for, as `a.b = 1` and `Object.assign(a, b)` change `a`. */
export function mutationOf(path: NodePath): NodePath | undefined {
  const { key, listKey, parentPath: parent } = withCasts(path);
  if (key === 'object' && isMember(parent!) && isWritten(parent!)) return parent!;
  if (listKey !== 'arguments' || key !== 0) return undefined;
  const callee = calleeName(parent!) ?? '';
  return /(^|\.)_?(assign(In)?|extend|merge|defaults|set|defineProperty|defineProperties)$/.test(callee)
    ? parent!
    : undefined;
}

/** Whether any node of a tree, the root included, passes the test. */
export function someNode(root: t.Node, test: (node: t.Node) => boolean): boolean {
  let isFound = false;
  t.traverseFast(root, (node) => {
    isFound ||= test(node);
  });
  return isFound;
}

/** The statement that holds a path, and stands in a list of statements: with its `export`, and its `if`. */
export function statementOf(path: NodePath): NodePath {
  return path.find((each) => each.isStatement() && each.inList)!;
}

/** The function whose call runs a path, or else the program. */
export function runnerOf(path: NodePath): NodePath {
  return path.findParent((each) => each.isFunction() || each.isProgram() || isInstanceField(each))!;
}

const isInstanceField = (path: NodePath): boolean =>
  t.isProperty(path.node) && 'static' in path.node && !path.node.static;

/** Whether its file never assigns to a variable again. Babel's own `constant` is false for an import. */
export const isFixed = ({ constantViolations }: Binding): boolean => constantViolations.length === 0;

/** Adds a value to the list that a map holds for a key. */
export function addTo<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}
