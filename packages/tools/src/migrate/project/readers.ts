import type { NodePath } from '@babel/traverse';
import { wrapperKind } from '../../syntax/imports.js';
import { returnsOf } from '../../syntax/returns.js';
import { child, children, isCall, isMember } from '../../syntax/tree.js';
import { addTo } from '../addTo.js';
import type { StaticName } from '../statics.js';
import type { Source } from './source.js';
import { looksLikeComponent, type StaticUses, type StaticWrite } from './staticUses.js';
import { isPlace, type Tracer, type Value } from './Tracer.js';

/** Which statics the given files may read. */
export interface Readers {
  isRead(owner: NodePath, name: StaticName): boolean;
  /** For each static, the first read that could be of any component's. */
  untraced: Map<StaticName, NodePath>;
}

export function findReaders(
  sources: Source[],
  tracer: Tracer,
  callTracer: Tracer,
  { reads, writes }: StaticUses,
): Readers {
  const parentsOf = (heir: NodePath): Value[] => possibleValues(tracer, tracer.trace(child(heir, 'superClass')));
  const heirs = new Map<Value, NodePath[]>();
  for (const heir of sources.flatMap(({ classes }) => classes)) {
    for (const parent of parentsOf(heir)) addTo(heirs, parent, heir);
  }

  const read = { propTypes: new Set<Value>(), defaultProps: new Set<Value>() };
  const untraced = new Map<StaticName, NodePath>();
  const hasOwn = (owner: NodePath, name: StaticName): boolean =>
    writes.some((write) => write.name === name && write.owners.includes(owner));

  for (const { name, site, owners } of reads) {
    const values = new Set(possibleValues(tracer, owners));
    if (name === 'propTypes' && values.has('unknown') && isOnlyPassedOn(site, writes)) {
      for (const each of possibleValues(callTracer, callTracer.trace(child(site, 'object')))) values.add(each);
      values.delete('unknown');
    }
    if (values.has('unknown') && !untraced.has(name)) untraced.set(name, site);

    // `this.constructor` is the class or an heir. A set's loop also visits what is added to it.
    const classes = new Set(
      [...values].filter(isPlace).flatMap((value) => (value.isClassBody() ? [value.parentPath] : [])),
    );
    for (const each of classes) for (const heir of heirs.get(each) ?? []) classes.add(heir);

    const reached = new Set<Value>([...values, ...classes]);
    for (const value of reached) {
      read[name].add(value);
      if (!isPlace(value) || !value.isClass() || hasOwn(value, name)) continue;
      for (const parent of parentsOf(value)) reached.add(parent);
    }
  }
  return { isRead: (owner, name) => untraced.has(name) || read[name].has(owner), untraced };
}

/**
 * Whether a read only hands `propTypes` to a wrapper, as `...Inner.propTypes` in a HOC. A component that the given files
 * do not pass can do without: it checks its own props.
 */
function isOnlyPassedOn(site: NodePath, writes: StaticWrite[]): boolean {
  const value = site.key === 'left' && site.parentPath!.isLogicalExpression() ? site.parentPath : site;
  const whole = value.parentPath!.isSpreadElement() ? value.parentPath.parent : value.node;
  return isMember(site) && writes.some((write) => write.name === 'propTypes' && write.value?.node === whole);
}

/** Adds what each call among these values may return: a HOC may hand back its argument, or a copy of its statics. */
function possibleValues(tracer: Tracer, start: Value[]): Value[] {
  const values = new Set(start);
  for (const value of values) {
    if (!isPlace(value) || wrapperKind(value) || !(isCall(value) || value.isTaggedTemplateExpression())) continue;
    const callees = tracer.trace(child(value, isCall(value) ? 'callee' : 'tag'));
    const returned = callees.filter(isPlace).flatMap((callee) => (callee.isFunction() ? returnsOf(callee) : []));
    const passed = componentsPassedTo(value);
    for (const path of [...returned, ...passed]) for (const each of tracer.trace(path)) values.add(each);
    if (isCall(value) && returned.length + passed.length === 0) values.add('unknown');
  }
  return [...values];
}

/** The `Button` of `hoc(Button)`, `a(b(Button))` and `styled(Button).attrs({})`. */
function componentsPassedTo(path: NodePath): NodePath[] {
  if (path.isTaggedTemplateExpression()) return componentsPassedTo(child(path, 'tag'));
  if (path.isMemberExpression()) return componentsPassedTo(child(path, 'object'));
  if (!isCall(path)) return [];
  return [
    ...componentsPassedTo(child(path, 'callee')),
    ...children(path, 'arguments').flatMap((each) => (looksLikeComponent(each) ? [each] : componentsPassedTo(each))),
  ];
}
