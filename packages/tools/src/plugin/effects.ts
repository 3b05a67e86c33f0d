import { isFunction, VISITOR_KEYS, type Node } from '@babel/types';

const EFFECTS = new Set([
  'AssignmentExpression',
  'AwaitExpression',
  'CallExpression',
  'ClassExpression',
  'ImportExpression',
  'NewExpression',
  'OptionalCallExpression',
  'TaggedTemplateExpression',
  'UpdateExpression',
  'YieldExpression',
]);

export const isPureAnnotation = ({ value }: { value: string }): boolean => /^\s*[@#]__PURE__\s*$/.test(value);

/** A call that is marked pure, or that lists an object's keys or values. Its arguments still count. */
function isHarmlessCall(node: Node): boolean {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return false;
  const { callee } = node;
  const listsObject =
    callee.type === 'MemberExpression' &&
    callee.object.type === 'Identifier' &&
    callee.object.name === 'Object' &&
    callee.property.type === 'Identifier' &&
    /^(keys|values)$/.test(callee.property.name);
  return listsObject || !!node.leadingComments?.some(isPureAnnotation);
}

function childrenOf(node: Node): Node[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null>;
  return VISITOR_KEYS[node.type]!.flatMap((key) => fields[key] ?? []).filter((child) => child !== null);
}

/** Whether working out an expression may do more than give a value. Reading a property or spreading a list does not. */
export function mayHaveEffects(node: Node): boolean {
  if (node.type === 'ObjectMethod') return mayHaveEffects(node.key);
  if (isFunction(node)) return false;
  if (isHarmlessCall(node)) return (node as { arguments: Node[] }).arguments.some(mayHaveEffects);
  if (EFFECTS.has(node.type) || (node.type === 'UnaryExpression' && node.operator === 'delete')) return true;
  return childrenOf(node).some(mayHaveEffects);
}
