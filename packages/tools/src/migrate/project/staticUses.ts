import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap, withCasts } from '../../syntax/casts.js';
import { calleeName, dottedName, isCallOf, keyOf } from '../../syntax/names.js';
import { child, children, isCall, isMember } from '../../syntax/tree.js';
import { isWritten, mutationOf } from '../../syntax/writes.js';
import { STATICS, type StaticName } from '../statics.js';
import { textOf, type Source } from './source.js';
import type { Tracer, Value } from './Tracer.js';

export interface StaticUse {
  name: StaticName;
  site: NodePath;
  /** Whose static it may be. */
  owners: Value[];
}

export interface StaticWrite extends StaticUse {
  /** The expression of the owner. A class member has none. */
  object?: NodePath;
  /** The whole new value, where it is simply assigned. */
  value?: NodePath;
}

export interface StaticUses {
  reads: StaticUse[];
  writes: StaticWrite[];
}

/** Sorts each mention of `propTypes` and `defaultProps` into reads and writes of a static. Some are neither. */
export function findStaticUses(sources: Source[], tracer: Tracer): StaticUses {
  const uses: StaticUses = { reads: [], writes: [] };
  for (const source of sources) {
    for (const mention of source.mentions) addMention(uses, tracer, mention);
    for (const copied of copiedComponents(source)) {
      for (const name of STATICS) uses.reads.push({ name, site: copied, owners: tracer.trace(copied) });
    }
  }
  return uses;
}

/** What `{ ...Button }` and `Object.assign(other, Button)` take all the statics of. */
function copiedComponents({ spreads, calls }: Source): NodePath[] {
  const assigned = calls
    .filter((call) => isCallOf(call, 'Object.assign'))
    .flatMap((call) => children(call, 'arguments').slice(1));
  return [...spreads.map((spread) => child(spread, 'argument')), ...assigned].filter(looksLikeComponent);
}

export function looksLikeComponent(path: NodePath): boolean {
  return /(^|\.)[A-Z](\w*[a-z]\w*)?$/.test(dottedName(path) ?? '');
}

function addMention({ reads, writes }: StaticUses, tracer: Tracer, mention: NodePath): void {
  const name = STATICS.find((each) => textOf(mention).includes(each));
  if (!name) return;
  const path = withCasts(mention.isTemplateElement() ? mention.parentPath : mention);
  const site = path.parentPath!;
  const read = (owners: Value[]): unknown => reads.push({ name, site, owners });
  const write = (object: NodePath, at: NodePath, value?: NodePath): unknown =>
    writes.push({ name, site: at, owners: tracer.trace(object), object, value });

  if (path.key === 'property' && keyOf(site) === name) {
    const object = child(site, 'object');
    const operation = withCasts(site).parentPath!;
    const isAssigned = isWritten(site) && operation.isAssignmentExpression({ operator: '=' });
    const mutation = isWritten(site) ? operation : mutationOf(site);
    if (!isAssigned) read(tracer.trace(object));
    if (mutation) write(object, mutation, isAssigned ? child(operation, 'right') : undefined);
  } else if (path.key === 'key' && keyOf(site) === name) {
    const holder = site.parentPath!;
    const call = withCasts(holder).parentPath!;
    if (holder.isObjectPattern()) read(tracer.traceTarget(holder));
    else if (holder.isClassBody()) addClassMember({ reads, writes }, tracer, name, site);
    else if (isCallOf(call, 'Object.assign') && holder.key !== 0) write(children(call, 'arguments')[0]!, site);
    else if (isCall(call) && /create(React)?Class$/.test(calleeName(call) ?? '')) {
      writes.push({ name, site, owners: [call] });
    }
  } else if (site.isTSQualifiedName() && path.key === 'right') {
    read(tracer.trace(child(site, 'left')));
  } else if (site.isQualifiedTypeIdentifier() && path.key === 'id') {
    read(tracer.trace(child(site, 'qualification')));
  } else if (!mention.isIdentifier()) {
    const object = objectOfKey(path);
    if (object && isCall(site) && mutationOf(object)) write(object, site);
    else if (object) read(tracer.trace(object));
    else if (mayBecomeKey(path)) read(['unknown']);
  }
}

function addClassMember({ reads, writes }: StaticUses, tracer: Tracer, name: StaticName, member: NodePath): void {
  const { node } = member;
  const owner = member.parentPath!.parentPath!;
  if (!('static' in node && node.static) || (t.isClassProperty(node) && !node.value)) return;
  writes.push({
    name,
    site: member,
    owners: [owner],
    value: t.isClassProperty(node) ? child(member, 'value') : undefined,
  });
  // It would not compile with nothing to override.
  if ('override' in node && node.override)
    reads.push({ name, site: member, owners: tracer.trace(child(owner, 'superClass')) });
}

/** The `X` of `'propTypes' in X`, `get(X, 'propTypes')`, `X.hasOwnProperty('propTypes')` or `(typeof X)['propTypes']`. */
function objectOfKey(text: NodePath): NodePath | undefined {
  const parent = text.parentPath!;
  if (parent.isBinaryExpression({ operator: 'in' })) return child(parent, 'right');
  if (parent.isTSLiteralType() && parent.key === 'indexType') {
    const type = child(parent.parentPath, 'objectType');
    const query = type.isTSParenthesizedType() ? child(type, 'typeAnnotation') : type;
    return query.isTSTypeQuery() ? child(query, 'exprName') : undefined;
  }
  if (!isCall(parent) || text.listKey !== 'arguments') return undefined;
  if (text.key !== 0) return children(parent, 'arguments')[0];
  const callee = unwrap(child(parent, 'callee'));
  return isMember(callee) && /Property/.test(keyOf(callee) ?? '') ? child(callee, 'object') : undefined;
}

/** A string in a variable or a list may later be used as `Component[key]`. */
function mayBecomeKey(text: NodePath): boolean {
  return text.key === 'init' || text.listKey === 'elements' || t.isConditionalExpression(text.parent);
}
