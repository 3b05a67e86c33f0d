// Tells settings, as in `create(value, { defaultProps })`, from statics that are on their way to a component.
import type { NodePath } from '@babel/traverse';
import { withCasts } from '../../syntax/casts.js';
import { keyOf } from '../../syntax/names.js';
import { returnsOf } from '../../syntax/returns.js';
import { child, children, isCall, isMember } from '../../syntax/tree.js';
import { isWritten } from '../../syntax/writes.js';
import { isPlace, type Tracer, type Value } from './Tracer.js';

const MAX_DEPTH = 5;

/** What a call may run: a factory's result is one of the functions that it returns. */
function calleesOf(call: NodePath, tracer: Tracer): Value[] {
  const callees = tracer.trace(child(call, 'callee'));
  // For all that the tracer knows, a class inherits any static from React's too.
  return (callees.some(isPlace) ? callees.filter((each) => each !== 'foreign') : callees).flatMap((callee) => {
    if (!isPlace(callee) || !isCall(callee)) return callee;
    const factory = tracer.placeOf(child(callee, 'callee'));
    return factory?.isFunction() ? returnsOf(factory).flatMap((value) => tracer.trace(value)) : callee;
  });
}

/** Whether the given files do nothing with an object but read its members by name. */
export function isOnlyRead(object: NodePath, tracer: Tracer, depth = 0): boolean {
  function onlyReads(target: NodePath | undefined): boolean {
    if (!target) return false;
    if (target.isAssignmentPattern()) return onlyReads(child(target, 'left'));
    if (target.isObjectPattern()) return children(target, 'properties').every((each) => keyOf(each) !== undefined);
    const binding = target.isIdentifier() ? target.scope.getBinding(target.node.name) : undefined;
    return !!binding?.referencePaths.every((use) => isOnlyRead(use, tracer, depth + 1));
  }

  const { key, listKey, parentPath } = withCasts(object);
  const parent = parentPath!;
  if (depth > MAX_DEPTH) return false;
  if (key === 'object' && isMember(parent)) return keyOf(parent) !== undefined && !isWritten(parent);
  if (key === 'init') return onlyReads(child(parent, 'id'));
  const callees = listKey === 'arguments' && isCall(parent) ? calleesOf(parent, tracer) : [];
  return (
    callees.length > 0 &&
    callees.every((each) => isPlace(each) && each.isFunction() && onlyReads(children(each, 'params')[key as number]))
  );
}
