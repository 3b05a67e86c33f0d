import { keyOfNode } from '../syntax/names.js';
import { unwrap, type Expression } from './syntax.js';

/** The value of an expression that is written out in full. Any other gives `undefined`, which is never checked. */
export function literalOf(expression: Expression | null): unknown {
  const node = expression && unwrap(expression);
  switch (node?.type) {
    case 'Literal':
      return node.regex ? undefined : node.value;
    case 'TemplateLiteral':
      return node.quasis.length === 1 ? node.quasis[0]!.value.cooked : undefined;
    case 'UnaryExpression': {
      const value = literalOf(node.argument);
      return node.operator === '-' && (typeof value === 'number' || typeof value === 'bigint') ? -value : undefined;
    }
    case 'ArrayExpression': {
      const items = node.elements.map(literalOf);
      return items.includes(undefined) ? undefined : items;
    }
    case 'ObjectExpression': {
      const entries = node.properties.map((one) => [
        keyOfNode(one),
        one.type === 'Property' ? literalOf(one.value) : undefined,
      ]);
      const isKnown = entries.every(([key, value]) => key !== undefined && key !== '__proto__' && value !== undefined);
      return isKnown ? Object.fromEntries(entries) : undefined;
    }
    default:
      return undefined;
  }
}
