import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { withCasts } from '../../syntax/casts.js';
import { keyOf } from '../../syntax/names.js';
import { child, children } from '../../syntax/tree.js';
import { mutationOf } from '../../syntax/writes.js';
import { isPlace, type Tracer } from '../project/Tracer.js';

export interface Keys {
  /** The expression of each key that can be seen. */
  values: Map<string, NodePath>;
  /** Whether there are no others. */
  isComplete: boolean;
  /** Whether there may be others than these and the defaults of a component that is passed in. */
  isOpen: boolean;
}

/** The keys of the object that an expression stands for, through its spreads. */
export function keysOf(expression: NodePath, tracer: Tracer): Keys {
  const keys: Keys = { values: new Map(), isComplete: true, isOpen: false };
  const open = (): unknown => Object.assign(keys, { isComplete: false, isOpen: true });
  const visited = new Set<NodePath>();

  function visit(path: NodePath): void {
    for (const object of tracer.trace(path)) {
      if (object === 'unknown' && keyOf(path) === 'defaultProps') keys.isComplete = false;
      else if (!isPlace(object) || !object.isObjectExpression()) open();
      else if (!visited.has(object)) {
        visited.add(object);
        if (isChangedLater(object)) open();
        children(object, 'properties').forEach(add);
      }
    }
  }

  function add(entry: NodePath): void {
    const key = keyOf(entry);
    if (entry.isSpreadElement()) visit(child(entry, 'argument'));
    else if (key === undefined) open();
    else keys.values.set(key, entry.isObjectProperty() ? child(entry, 'value') : entry);
  }

  visit(expression);
  return keys;
}

function isChangedLater(object: NodePath): boolean {
  const { parent, scope } = withCasts(object);
  const binding = t.isVariableDeclarator(parent) && t.isIdentifier(parent.id) && scope.getBinding(parent.id.name);
  return Boolean(binding && binding.referencePaths.some(mutationOf));
}

export const isUndefined = (value: NodePath): boolean =>
  value.isIdentifier({ name: 'undefined' }) || value.isUnaryExpression({ operator: 'void' });
