import type { SourceCode } from 'eslint';
import { keyOfNode } from '../syntax/names.js';
import { readObject, type Written } from './inputs.js';
import { branchesOf, variableOf, type Expression, type Node, type ObjectLiteral } from './syntax.js';

interface Found {
  object: ObjectLiteral;
  /** Whether a constant on the way to it has its members read. */
  isRead: boolean;
}

/** The object literals that an expression may be, through the file's constants and `useMemo`. */
export function objectsOf(expression: Expression, sourceCode: SourceCode, seen = new Set<Expression>()): Found[] {
  return branchesOf(expression).flatMap((node): Found[] => {
    if (seen.has(node)) return [];
    seen.add(node);
    if (node.type === 'ObjectExpression') return [{ object: node, isRead: false }];
    if (node.type === 'CallExpression') {
      const { callee, arguments: args } = node;
      const isMemo = (callee.type === 'Identifier' ? callee.name : keyOfNode(callee)) === 'useMemo';
      return isMemo && args[0]?.type === 'ArrowFunctionExpression' ? objectsOf(args[0].body, sourceCode, seen) : [];
    }

    const variable = node.type === 'Identifier' ? variableOf(node.name, node, sourceCode) : undefined;
    const [definition] = variable?.defs ?? [];
    if (definition?.type !== 'Variable' || definition.parent.kind !== 'const') return [];
    const { id, init } = definition.node;
    if (id.type !== 'Identifier' || !init) return [];
    const isRead = variable!.references.some(
      ({ identifier, init: isInit }) =>
        !isInit && READERS.test(sourceCode.getAncestors(identifier as Node).at(-1)!.type),
    );
    return objectsOf(init as Expression, sourceCode, seen).map((one) => ({ ...one, isRead: isRead || one.isRead }));
  });
}

const READERS = /^(MemberExpression|VariableDeclarator|CallExpression|(JSX)?Spread\w+)$/;

/** What a theme gives, by the name of the component, and the literal that gives it. */
export function* layersOf(theme: Expression, sourceCode: SourceCode): Generator<[string, Written, ObjectLiteral]> {
  for (const outer of objectsOf(theme, sourceCode)) {
    for (const { name, valueNode } of readObject(outer.object).entries) {
      for (const { object, isRead } of objectsOf(valueNode!, sourceCode)) {
        yield [name, { ...readObject(object), isRead: isRead || outer.isRead }, object];
      }
    }
  }
}
