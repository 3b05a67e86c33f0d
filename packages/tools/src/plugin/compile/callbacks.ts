// The inline functions that are handed a resolver: a group's callback, and a configure function.
import type { NodePath } from '@babel/traverse';
import { withCasts } from '../../syntax/casts.js';
import { chainFrom, type Chain } from '../../syntax/chains.js';
import { returnsOf } from '../../syntax/returns.js';
import { children } from '../../syntax/tree.js';

export const isInlineFunction = (path: NodePath): boolean =>
  path.isArrowFunctionExpression() || path.isFunctionExpression();

/** The chains on a callback's first parameter, or the place where that is used in another way. */
export function chainsOnParameter(callback: NodePath): Chain[] | NodePath {
  const [parameter] = children(callback, 'params');
  const { id, async, generator } = callback.node as { id?: { name: string }; async: boolean; generator: boolean };
  const isSelfAware = !callback.isArrowFunctionExpression() && (id || /\barguments\b/.test(callback.toString()));
  if (async || generator || isSelfAware) return callback;
  if (!parameter) return [];
  const binding =
    parameter.isIdentifier() && parameter.node.name !== 'this' && callback.scope.getBinding(parameter.node.name);
  if (!binding || !binding.constant) return parameter;

  const returned = returnsOf(callback);
  const chains = binding.referencePaths.filter(isValueUse).map(chainFrom);
  const stray = chains.find(
    ({ end }) => !returned.includes(end) && !withCasts(end).parentPath!.isExpressionStatement(),
  );
  return stray?.end ?? chains;
}

/** Whether a group's callback gives back nothing but its own parameter, so that no other resolver is to be copied. */
export function changesInPlace(callback: NodePath): boolean {
  const chains = isInlineFunction(callback) && chainsOnParameter(callback);
  if (!Array.isArray(chains)) return false;
  const own = chains.filter(({ steps }) => steps.every(({ method }) => method !== 'extend'));
  return returnsOf(callback).every((value) => !value.node || own.some(({ end }) => end === value));
}

/** Babel counts `typeof name` in a type, and the `export` of a declaration, as uses too. */
export const isValueUse = (reference: NodePath): boolean =>
  !reference.isExportDeclaration() && !reference.findParent((outer) => outer.isTSTypeQuery() || outer.isFlowType());
