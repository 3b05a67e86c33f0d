// The parts of ESTree and of its JSX and TypeScript extensions that the rules read.
import type { Rule } from 'eslint';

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
    | { type: 'JSXExpressionContainer' | 'TSAsExpression' | 'TSSatisfiesExpression'; expression: Expression }
    | { type: 'SpreadElement' | 'JSXEmptyExpression' }
  );

export type JSXAttribute = Base &
  ({ type: 'JSXAttribute'; name: JSXName; value: Expression | null } | { type: 'JSXSpreadAttribute' });

export interface JSXElement extends Base {
  openingElement: { name: JSXName; attributes: JSXAttribute[] };
  children: (Expression | (Base & { type: 'JSXText'; value: string }))[];
}

/** ESLint's own types know no JSX. */
export const asNode = (node: Base): Node => node as unknown as Node;

/** The expression inside braces and casts. */
export function unwrap(node: Expression): Expression {
  const isWrapper =
    node.type === 'JSXExpressionContainer' || node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression';
  return isWrapper ? unwrap(node.expression) : node;
}

/** The name that a property is written under, unless it is a spread or is computed. */
export function keyOf(property: Property): string | undefined {
  if (property.type !== 'Property') return undefined;
  const { key, computed } = property;
  return key.type === 'Literal' ? String(key.value) : key.type === 'Identifier' && !computed ? key.name : undefined;
}
