import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { keyOf } from '../../syntax/names.js';
import { child, children } from '../../syntax/tree.js';
import type { Project } from '../project/project.js';
import { textOf } from '../project/source.js';
import type { Lineage } from './classes.js';

/** The methods that are given the last or the next props first. */
const COMPARING =
  /^(UNSAFE_)?(component(DidUpdate|Will(Update|ReceiveProps))|shouldComponentUpdate|getSnapshotBeforeUpdate)$/;

/** Each `prevProps !== this.props` in a class with defaults, which React 19 fills into a new object for every update. */
export function findComparedProps({ sources, writes }: Project, lineage: Lineage): NodePath[] {
  const defaulted = new Set(writes.flatMap(({ name, owners }) => (name === 'defaultProps' ? owners : [])));
  return sources
    .flatMap(({ classes }) => classes)
    .filter((owner) => [owner, ...lineage.ancestorsOf(owner)].some((each) => defaulted.has(each)))
    .flatMap((owner) => children(owner, 'body.body').filter((member) => COMPARING.test(keyOf(member) ?? '')))
    .flatMap((member) => {
      const method = member.isClassProperty() ? child(member, 'value') : member;
      const [first] = method.isFunction() ? method.node.params : [];
      return (t.isIdentifier(first) && method.scope.getBinding(first.name)?.referencePaths) || [];
    })
    .filter((use) => use.parentPath!.isBinaryExpression() && /^(this\.)?props$/.test(textOf(use.getOpposite()!)));
}
