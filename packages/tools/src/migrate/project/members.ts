import type { NodePath } from '@babel/traverse';
import { unwrap } from '../../syntax/casts.js';
import { isCallOf, keyOf } from '../../syntax/names.js';
import { child, children, isMember } from '../../syntax/tree.js';
import { addTo } from '../addTo.js';
import type { Source } from './source.js';

/** By name, each `object.name = value` and `Object.assign(object, { name: value })`. */
export type Members = Map<string, { object: NodePath; value: NodePath }[]>;

export function findMembers(sources: Source[]): Members {
  const members: Members = new Map();
  const add = (name: string | undefined, object: NodePath, value: NodePath): void => {
    if (name !== undefined) addTo(members, name, { object, value });
  };

  for (const { assignments, calls } of sources) {
    for (const assignment of assignments) {
      const left = unwrap(child(assignment, 'left'));
      if (isMember(left)) add(keyOf(left), child(left, 'object'), child(assignment, 'right'));
    }
    for (const call of calls.filter((each) => isCallOf(each, 'Object.assign'))) {
      const [object, ...others] = children(call, 'arguments');
      for (const literal of others.map(unwrap).filter((each) => each.isObjectExpression())) {
        for (const entry of children(literal, 'properties')) {
          if (entry.isObjectProperty()) add(keyOf(entry), object!, child(entry, 'value'));
        }
      }
    }
  }
  return members;
}
