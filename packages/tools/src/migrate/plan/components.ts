import { basename, dirname, extname, resolve } from 'node:path';
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap, withCasts } from '../../syntax/casts.js';
import { LIBRARY, libraryName, wrapperKind } from '../../syntax/imports.js';
import { dottedName, isCallOf } from '../../syntax/names.js';
import { child, children, isCall, someNode } from '../../syntax/tree.js';
import { addTo } from '../addTo.js';
import { placeText } from '../finding.js';
import { pascalCase } from '../names.js';
import type { Project } from '../project/project.js';
import { sourceOf } from '../project/source.js';
import type { StaticWrite } from '../project/staticUses.js';
import { isPlace } from '../project/Tracer.js';

/** Something that the given files give `propTypes` or `defaultProps`. */
export interface Component {
  name: string;
  /** The function or class, inside any `memo` and `forwardRef`. Where there is an obstacle, any place. */
  body: NodePath;
  writes: StaticWrite[];
  /** Why it cannot be converted, if that is already plain. */
  obstacle?: string | undefined;
}

/** Gathers the writes of statics by component, and leaves out those with nothing to convert. */
export function findComponents(project: Project): Component[] {
  const components = new Map<unknown, Component>();
  const doubtful: StaticWrite[] = [];

  for (const write of project.writes) {
    const [holder] = write.owners;
    const isPlain = write.owners.length === 1 && isPlace(holder!) && sourceOf(holder) === sourceOf(write.site);
    const { body, obstacle } = isPlain ? bodyOf(holder) : { body: write.site, obstacle: whyUntraced(write) };
    if (!isPlain) doubtful.push(write);

    const name = nameOfOwner(write);
    const key = isPlain ? body : `${sourceOf(write.site).file}:${name}`;
    const component = components.get(key) ?? { name, body, writes: [], obstacle };
    // Of a function and its `memo`, it is the wrapper that others use.
    if (isPlain && wrapperKind(holder)) component.name = name;
    component.writes.push(write);
    components.set(key, component);
  }

  const setFromAfar = new Map<unknown, StaticWrite[]>();
  for (const write of doubtful) {
    for (const owner of write.object ? project.callTracer.trace(write.object) : []) addTo(setFromAfar, owner, write);
  }
  for (const component of components.values()) {
    const other = component.writes.flatMap(({ owners }) => setFromAfar.get(owners[0]) ?? [])[0];
    if (other) component.obstacle ??= `its ${other.name} is also set at ${placeText(other.site)}`;
  }
  return [...components.values()].filter((component) => hasWork(component) && !isConverted(component.body));
}

/** React still honours a class's `defaultProps`. */
function hasWork({ body, writes }: Component): boolean {
  const isClass = ({ owners }: StaticWrite): boolean => owners.every((owner) => isPlace(owner) && owner.isClass());
  return writes.some((write) => write.name === 'propTypes' || !(body.isClass() || isClass(write)));
}

/** Whether a function or class already resolves its props. */
function isConverted(body: NodePath): boolean {
  if (!(body.isFunction() || body.isClass()) || !sourceOf(body).code.includes(LIBRARY)) return false;
  return sourceOf(body).calls.some((call) => {
    const runner = call.getFunctionParent();
    const owner = body.isClass() ? runner?.findParent((each) => each.isClass()) : runner;
    return owner === body && isResolvingCall(call);
  });
}

export function isResolvingCall(call: NodePath): boolean {
  return /^(useResolved|resolve|report)Props$/.test(libraryName(child(call, 'callee')) ?? '');
}

function whyUntraced({ name, owners }: StaticWrite): string {
  const places = owners.filter(isPlace);
  if (places.some((place) => place.isClassBody())) return `its ${name} is set through \`this\``;
  if (owners.includes('unknown')) return 'it is a parameter, or another value that cannot be traced';
  if (owners.length > 1 && !owners.includes('foreign')) return 'its variable holds more than one value';
  return 'it is defined in another file';
}

/** The function or class that renders for the holder of a static. */
function bodyOf(holder: NodePath): { body: NodePath; obstacle?: string } {
  if (holder.isFunction() || holder.isClass()) return { body: holder };
  const left = (obstacle: string): ReturnType<typeof bodyOf> => ({ body: holder, obstacle });
  if (!wrapperKind(holder)) return left(`it is the result of ${calleeText(holder)}`);

  let inner = holder;
  const passed = new Set<NodePath>();
  while ((wrapperKind(inner) || inner.isIdentifier()) && !passed.has(inner)) {
    passed.add(inner);
    if (!inner.isIdentifier()) {
      inner = unwrap(children(inner, 'arguments')[0]!);
      continue;
    }
    const { name } = inner.node;
    const binding = inner.scope.getBinding(name);
    if (!binding?.constant || binding.kind === 'module' || binding.kind === 'param') {
      return left(`it wraps ${name}, which is defined elsewhere`);
    }
    if (binding.referencePaths.some((use) => !passed.has(use) && !isMereMention(use))) {
      return left(`it wraps ${name}, which is also used on its own`);
    }
    inner = binding.path.isVariableDeclarator() ? unwrap(child(binding.path, 'init')) : binding.path;
  }
  if (inner.isFunction()) return { body: inner };
  return left(inner.isClass() ? 'it wraps a class' : `it wraps the result of ${calleeText(inner)}`);
}

/** A use that cannot render a component: one of its statics, or its type. */
export function isMereMention(use: NodePath): boolean {
  return withCasts(use).key === 'object' || use.key === 'exprName' || use.parentPath!.isTSQualifiedName();
}

function calleeText(made: NodePath): string {
  let callee = made;
  while (isCall(callee) || callee.isTaggedTemplateExpression()) {
    callee = child(callee, isCall(callee) ? 'callee' : 'tag');
    // `styled(Button).attrs(…)` is told by its start.
    while (callee.isMemberExpression() && !dottedName(callee)) callee = child(callee, 'object');
  }
  const name = callee !== made && dottedName(callee);
  return name ? `${name}(…)` : 'an expression';
}

/** The variable or member that a function, class or wrapper is declared as. */
export function variableOf(value: NodePath): string | undefined {
  if (value.isFunctionDeclaration() || value.isClassDeclaration()) return value.node.id?.name;
  const { key, parentPath: parent } = withCasts(value);
  if (key === 'init') return dottedName(child(parent!, 'id'));
  if (key === 'right' && parent!.isAssignmentExpression()) return dottedName(child(parent!, 'left'));
  return key === 0 && isCallOf(parent!, 'Object.assign') ? variableOf(parent!) : undefined;
}

export function nameOfOwner({ object, site, owners: [holder] }: StaticWrite): string {
  const body = holder && isPlace(holder) ? holder : site;
  const variable = (object && dottedName(object)) ?? variableOf(body);
  const ownName = 'id' in body.node && t.isIdentifier(body.node.id) ? body.node.id.name : undefined;
  return variable?.replace(/^(module\.)?exports\./, '') ?? ownName ?? nameFromContext(body);
}

/** For a nameless class: the name of the HOC that makes it, or else of its file. */
function nameFromContext(body: NodePath): string {
  const factory = body.findParent((each) => each.isFunction() && variableOf(each) !== undefined);
  const { file } = sourceOf(body);
  const stem = basename(file, extname(file));
  const words = (factory && variableOf(factory)) ?? (stem === 'index' ? basename(dirname(resolve(file))) : stem);
  return pascalCase(words);
}

/** Whether any node names this variable, shadowed or not. */
export function mentions(root: t.Node, name: string): boolean {
  return someNode(root, (node) => (t.isIdentifier(node) || t.isJSXIdentifier(node)) && node.name === name);
}
