import type { NodePath } from '@babel/traverse';
import { withCasts } from '../../syntax/casts.js';
import { keyOf } from '../../syntax/names.js';
import { child, children, isMember } from '../../syntax/tree.js';
import { isWritten } from '../../syntax/writes.js';
import { textOf, type Source } from './source.js';
import { isPlace, type Tracer, type Value } from './Tracer.js';

/** A read such as `child.props.size`. */
export interface ElementRead {
  prop: string;
  site: NodePath;
  /** What the element's type may be. */
  types: Value[];
}

/** An instance's own props, also in a class that is written as a function. */
const NAMES_OF_THIS = /^_?(this\d*|self|that)$/;

export function findElementReads({ propsReads }: Source, tracer: Tracer): ElementRead[] {
  return propsReads.flatMap((path) => {
    const isPattern = path.isObjectProperty();
    const holders = isPattern ? tracer.traceTarget(path.parentPath) : tracer.trace(child(path, 'object'));
    const types = holders.flatMap((holder) => typesOf(tracer, holder));
    if (types.length === 0 || (!isPattern && NAMES_OF_THIS.test(textOf(child(path, 'object'))))) return [];
    const sites = isPattern ? readsThrough(child(path, 'value')) : readsOf(path);
    return sites.map((site) => ({ prop: keyOf(site)!, site, types }));
  });
}

function typesOf(tracer: Tracer, holder: Value): Value[] {
  if (!isPlace(holder)) return ['unknown'];
  if (holder.isJSXElement()) return tracer.trace(child(holder, 'openingElement.name'));
  return holder.isClassBody() || holder.isObjectExpression() ? [] : ['unknown'];
}

/** The members that are read by name from an expression. */
function readsOf(expression: NodePath, depth = 0): NodePath[] {
  const { key, parentPath: parent } = withCasts(expression);
  if (!parent || depth > 5) return [];
  if (key === 'object' && isMember(parent)) return keyOf(parent) && !isWritten(parent) ? [parent] : [];
  if (key === 'init') return readsThrough(child(parent, 'id'), depth);
  if (key === 'right' && parent.isAssignmentExpression()) return readsThrough(child(parent, 'left'), depth);
  return parent.isLogicalExpression() || parent.isConditionalExpression() ? readsOf(parent, depth) : [];
}

/** The members that are read by name from what a variable or pattern is given. */
function readsThrough(target: NodePath, depth = 0): NodePath[] {
  if (target.isAssignmentPattern()) return readsThrough(child(target, 'left'), depth);
  if (target.isObjectPattern()) return children(target, 'properties').filter((each) => keyOf(each));
  const binding = target.isIdentifier() ? target.scope.getBinding(target.node.name) : undefined;
  return binding?.referencePaths.flatMap((reference) => readsOf(reference, depth + 1)) ?? [];
}
