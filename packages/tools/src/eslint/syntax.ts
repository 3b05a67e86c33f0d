// The parts of ESTree and of its JSX and TypeScript extensions that the rules read.
import type { Rule, Scope, SourceCode } from 'eslint';
import { unwrapNode } from '../syntax/casts.js';

export type Node = Rule.Node;

interface Base {
  range: [number, number];
}

export type JSXName = Base &
  (
    | { type: 'JSXIdentifier'; name: string }
    | { type: 'JSXMemberExpression'; object: JSXName; property: { name: string } }
    | { type: 'JSXNamespacedName' }
  );

export type Property = Base &
  (
    | { type: 'Property'; key: Expression; value: Expression; computed: boolean; shorthand: boolean; kind: string }
    | { type: 'SpreadElement' }
  );

/** Any node of another type is one whose value cannot be known. */
export type Expression = Base &
  (
    | { type: 'Literal'; value: unknown; regex?: object }
    | { type: 'Identifier'; name: string }
    | { type: 'TemplateLiteral'; quasis: { value: { cooked: string } }[] }
    | { type: 'UnaryExpression'; operator: string; argument: Expression }
    | { type: 'ArrayExpression'; elements: (Expression | null)[] }
    | { type: 'ObjectExpression'; properties: Property[] }
    | { type: 'ConditionalExpression'; consequent: Expression; alternate: Expression }
    | { type: 'LogicalExpression'; operator: string; left: Expression; right: Expression }
    | { type: 'CallExpression'; callee: Expression; arguments: Expression[] }
    | { type: 'ArrowFunctionExpression'; body: Expression }
    | { type: 'JSXExpressionContainer'; expression: Expression }
    | { type: 'SpreadElement' | 'JSXEmptyExpression' }
  );

export type ObjectLiteral = Expression & { type: 'ObjectExpression' };

export type JSXAttribute = Base &
  ({ type: 'JSXAttribute'; name: JSXName; value: Expression | null } | { type: 'JSXSpreadAttribute' });

export interface JSXElement extends Base {
  openingElement: { name: JSXName; attributes: JSXAttribute[] };
  children: (Expression | (Base & { type: 'JSXText'; value: string }))[];
}

/** ESLint's own types know no JSX. */
export const asNode = (node: Base): Node => node as unknown as Node;

/** The expression inside braces and casts. */
export const unwrap = (node: Expression): Expression =>
  unwrapNode(node.type === 'JSXExpressionContainer' ? node.expression : node);

/** The expressions whose value an expression may have: both sides of `a ? b : c` and of `b ?? c`, and the `b` of `a && b`. */
export function branchesOf(expression: Expression): Expression[] {
  const node = unwrap(expression);
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(branchesOf);
  if (node.type !== 'LogicalExpression') return [node];
  // A literal on the left may be one that is passed over, as in `(a ? 'b' : null) ?? c`.
  const isKept = (left: Expression): boolean => left.type !== 'Literal' || !!left.value;
  return [...(node.operator === '&&' ? [] : branchesOf(node.left).filter(isKept)), ...branchesOf(node.right)];
}

export function variableOf(name: string, at: Base, sourceCode: SourceCode): Scope.Variable | undefined {
  let scope: Scope.Scope | null = sourceCode.getScope(asNode(at));
  while (scope && !scope.set.has(name)) scope = scope.upper;
  return scope?.set.get(name);
}
