import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap, withCasts } from '../../syntax/casts.js';
import { calleeName, dottedName, isCallOf, keyOf } from '../../syntax/names.js';
import { child, children, isCall, isMember } from '../../syntax/tree.js';
import { isWritten, mutationOf } from '../../syntax/writes.js';
import { STATICS, type StaticName } from '../statics.js';
import { findCopiedStatics } from './copiedStatics.js';
import { isOnlyRead } from './settings.js';
import { sourceOf, textOf, type Source } from './source.js';
import { isPlace, type Tracer, type Value } from './Tracer.js';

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
  value?: NodePath | undefined;
}

export interface StaticUses {
  reads: StaticUse[];
  writes: StaticWrite[];
}

const NAMES_COMPONENT = /(Component|Comp|Wrapped|Inner|Base|Target)$/;

/** Sorts each mention of `propTypes` and `defaultProps` into reads and writes of a static. Some are neither. */
export function findStaticUses(sources: Source[], tracer: Tracer): StaticUses & { strays: StaticUse[] } {
  const uses: StaticUses = { reads: [], writes: [] };
  for (const source of sources) {
    for (const mention of source.mentions) addMention(uses, tracer, mention);
    for (const copied of copiedComponents(source)) {
      // Where nothing is known of it, `...InputProps` and `...Styles` are likelier than a copy of a component.
      const owners = tracer.trace(copied).filter((owner) => isPlace(owner) || NAMES_COMPONENT.test(textOf(copied)));
      for (const name of STATICS) uses.reads.push({ name, site: copied, owners });
    }
  }
  const copies = findCopiedStatics(sources, tracer, uses.writes);
  const [reads, writes] = [
    [...uses.reads, ...copies.reads],
    [...uses.writes, ...copies.writes],
  ];
  const isRead = ({ name, owners }: StaticUse): boolean =>
    (owners.length > 0 && owners.every((owner) => isPlace(owner) && isOnlyRead(owner, tracer))) ||
    reads.some((read) => read.name === name && read.owners.some((owner) => owners.includes(owner)));
  return {
    reads,
    writes: writes.filter(mayBeOfComponent),
    strays: writes.filter((write) => !mayBeOfComponent(write) && !isRead(write) && !write.value?.isBooleanLiteral()),
  };
}

function mayBeOfComponent({ owners, object, site }: StaticWrite): boolean {
  if (object?.isThisExpression() && site.findParent((each) => each.isStaticBlock())) return true;
  return owners.some((owner) => !isPlace(owner) || !(owner.isObjectExpression() || owner.isClassBody()));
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
    if (/^(module\.)?exports$/.test(dottedName(object) ?? '')) return;
    const operation = withCasts(site).parentPath!;
    const isAssigned = isWritten(site) && operation.isAssignmentExpression({ operator: '=' });
    const mutation = isWritten(site) ? operation : mutationOf(site);
    if (!isAssigned) read(tracer.trace(object));
    if (mutation) write(object, mutation, isAssigned ? child(operation, 'right') : undefined);
  } else if (path.key === 'key' && keyOf(site) === name) {
    const holder = site.parentPath!;
    const call = withCasts(holder).parentPath!;
    const value = site.isObjectProperty() ? child(site, 'value') : undefined;
    if (holder.isObjectPattern()) read(tracer.traceTarget(holder));
    else if (holder.isClassBody()) addClassMember({ reads, writes }, tracer, name, site);
    else if (holder.isObjectExpression()) {
      const isClass = isCall(call) && /create(React)?Class$/.test(calleeName(call) ?? '');
      writes.push(isClass ? { name, site, owners: [call] } : { name, site, owners: [holder], value });
    }
  } else if (path.key === 'id' && site.parentPath?.parentPath?.parentPath?.isTSModuleBlock()) {
    writes.push({ name, site, owners: [] });
  } else if (site.isTSQualifiedName() && path.key === 'right') {
    read(tracer.trace(child(site, 'left')));
  } else if (site.isQualifiedTypeIdentifier() && path.key === 'id') {
    read(tracer.trace(child(site, 'qualification')));
  } else if (!mention.isIdentifier()) {
    const object = objectOfKey(path);
    if (object && isCall(site) && mutationOf(object)) return void write(object, site);
    if (object) read(tracer.trace(object));
    else if (mayBecomeKey(path)) read(['unknown']);
    if (maySetStatic(path)) writes.push({ name, site, owners: [] });
  }
}

function addClassMember({ reads, writes }: StaticUses, tracer: Tracer, name: StaticName, member: NodePath): void {
  const { node } = member;
  const owner = member.parentPath!.parentPath!;
  if (t.isClassProperty(node) && !node.value) return;
  writes.push({
    name,
    site: member,
    owners: ['static' in node && node.static ? owner : member.parentPath!],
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

/** Whether a string is passed with a value, as in `setStatic('propTypes', types)`, or may be the key in `Badge[key] = …`. */
function maySetStatic(text: NodePath): boolean {
  if (text.listKey === 'arguments') {
    const next = text.getNextSibling();
    const onlyReads = /(get|has|pick|omit|result)\w*$/i.test(calleeName(text.parentPath!) ?? '');
    return !onlyReads && (next.isObjectExpression() || next.isIdentifier() || next.isMemberExpression());
  }
  return (
    mayBecomeKey(text) &&
    sourceOf(text).assignments.some((assignment) => {
      const left = child(assignment, 'left');
      return isMember(left) && keyOf(left) === undefined && looksLikeComponent(child(left, 'object'));
    })
  );
}
