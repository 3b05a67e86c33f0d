// Which uses of a resolver need no class, and no checks in production.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap, withCasts } from '../../syntax/casts.js';
import { keyOfNode } from '../../syntax/names.js';
import { child, children } from '../../syntax/tree.js';
import { READERS } from '../library.js';
import type { Tracer } from '../Tracer.js';

/** Whether settings or a provider's props may hold `check`, which asks for the checks in production. */
export function mayAskForChecks(settings: NodePath | undefined): boolean {
  const node = settings && unwrap(settings).node;
  if (!node || t.isNullLiteral(node)) return false;
  return !t.isObjectExpression(node) || node.properties.some((entry) => (keyOfNode(entry) ?? 'check') === 'check');
}

/** The call of the hook or its like that takes this value as its resolver, if a bare declaration will do for it. */
export function readerOf(value: NodePath, tracer: Tracer): NodePath | undefined {
  const { listKey, key, parentPath: call } = withCasts(value);
  if (listKey !== 'arguments' || key !== 0 || !call!.isCallExpression()) return undefined;
  const { name = '', entry } = tracer.library(child(call, 'callee')) ?? {};
  const args = children(call, 'arguments');
  const mayCheck =
    name === 'resolveProps' && entry === 'root' && (args[1]?.isSpreadElement() || mayAskForChecks(args[2]));
  return READERS.has(name) && !mayCheck ? call : undefined;
}
