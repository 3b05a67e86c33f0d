import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap } from '../../syntax/casts.js';
import { requiredBy, wrapperKind } from '../../syntax/imports.js';
import { isCallOf, keyOf, nameOf } from '../../syntax/names.js';
import { child, children, isMember } from '../../syntax/tree.js';
import type { Members } from './members.js';
import type { Modules } from './Modules.js';
import { sourceOf, type Source } from './source.js';

/**
 * What an expression may evaluate to: the place that makes it, `'foreign'` for what comes from outside the given files,
 * or `'unknown'` for anything at all. Three kinds of place stand for something else: a program for its module, a class
 * body for `this` in it (an instance, the class or an heir), and a JSX opening element for its props.
 */
export type Value = NodePath | 'foreign' | 'unknown';

/** What the given files pass to a function's or class's parameter. */
export type ArgumentsOf = (callee: NodePath, index: number) => NodePath[];

const MAX_DEPTH = 200;
const REACT_FIELDS = new Set(['type', 'render']);

export const isPlace = (value: Value): value is NodePath => typeof value !== 'string';

/** Follows expressions back through variables, members and imports, without running anything. */
export class Tracer {
  readonly #known = new Map<object, Value[]>();
  readonly #knownMembers = new Map<Value, Map<string | undefined, Value[]>>();
  #depth = 0;

  constructor(
    private readonly modules: Modules,
    private readonly members: Members,
    private readonly argumentsOf: ArgumentsOf = () => [],
  ) {}

  trace(path: NodePath): Value[] {
    return path.node ? this.#once(this.#known, path.node, () => this.#evaluate(unwrap(path))) : [];
  }

  /** The one place that makes an expression's value, if there is no doubt of it. */
  placeOf(path: NodePath): NodePath | undefined {
    const [value, ...others] = this.trace(path);
    return value && isPlace(value) && others.length === 0 ? value : undefined;
  }

  /** What a variable, parameter or pattern is given. */
  traceTarget(target: NodePath): Value[] {
    const parent = target.parentPath!;
    if (parent.isVariableDeclarator()) {
      return t.isForXStatement(parent.parentPath.parent) ? ['unknown'] : this.trace(child(parent, 'init'));
    }
    if (parent.isAssignmentExpression()) return this.trace(child(parent, 'right'));
    if (parent.isAssignmentPattern()) return [...this.traceTarget(parent), ...this.trace(child(parent, 'right'))];
    if (parent.isObjectProperty()) return this.member(this.traceTarget(parent.parentPath), keyOf(parent));
    if (parent.isRestElement() && parent.parentPath.isObjectPattern()) return this.traceTarget(parent.parentPath);
    if (target.listKey !== 'params') return ['unknown'];
    return ['unknown', ...this.#traceAll(this.argumentsOf(parent, target.key as number))];
  }

  /** A member of each of these values. With no name, any member. */
  member(objects: Value[], name: string | undefined): Value[] {
    return objects.flatMap((object) => {
      if (!this.#knownMembers.has(object)) this.#knownMembers.set(object, new Map());
      return this.#once(this.#knownMembers.get(object)!, name, () => this.#memberOf(object, name));
    });
  }

  #once<K>(known: Map<K, Value[]>, key: K, find: () => Value[]): Value[] {
    let values = known.get(key);
    if (values) return values;
    if (this.#depth > MAX_DEPTH) return ['unknown'];
    // What a circle finds when it comes back here.
    known.set(key, ['unknown']);
    this.#depth += 1;
    values = [...new Set(find())];
    this.#depth -= 1;
    known.set(key, values);
    return values;
  }

  #traceAll(paths: NodePath[]): Value[] {
    return paths.flatMap((path) => this.trace(path));
  }

  #evaluate(path: NodePath): Value[] {
    if (isMember(path)) return this.member(this.trace(child(path, 'object')), keyOf(path));
    if (isCallOf(path, 'Object.assign') || isCallOf(path, 'Object.freeze')) {
      const all = children(path, 'arguments');
      // A new object has the members of all the others.
      return this.#traceAll(all[0]?.isObjectExpression() ? all : all.slice(0, 1));
    }
    const required = requiredBy(path);
    if (required) return this.#required(required, sourceOf(path));

    const { node } = path;
    switch (node.type) {
      case 'Identifier':
      case 'JSXIdentifier': {
        const binding = path.scope.getBinding(node.name);
        return binding ? this.#once(this.#known, binding, () => this.#bound(binding)) : ['foreign'];
      }
      case 'TSQualifiedName':
        return this.member(this.trace(child(path, 'left')), node.right.name);
      case 'ThisExpression':
      case 'Super':
        return [classBodyOfThis(path) ?? 'unknown'];
      case 'ConditionalExpression':
        return this.#traceAll([child(path, 'consequent'), child(path, 'alternate')]);
      case 'LogicalExpression':
        return this.#traceAll([child(path, 'left'), child(path, 'right')]);
      case 'SequenceExpression':
        return this.trace(children(path, 'expressions').at(-1)!);
      case 'AssignmentExpression':
        return this.trace(child(path, 'right'));
      case 'JSXExpressionContainer':
        return this.trace(child(path, 'expression'));
      case 'AwaitExpression':
      case 'YieldExpression':
      case 'NewExpression':
      case 'SpreadElement':
        return ['unknown'];
      default:
        return t.isLiteral(node) ? [] : [path];
    }
  }

  #bound({ path, identifier, constantViolations }: Binding): Value[] {
    const { node, parent } = path;
    if (t.isImportDeclaration(parent)) {
      const wholeName = t.isImportNamespaceSpecifier(node) ? '*' : 'default';
      const name = t.isImportSpecifier(node) ? nameOf(node.imported) : wholeName;
      return this.#imported(parent.source.value, name, sourceOf(path));
    }
    return [path, ...constantViolations].flatMap((place) => {
      if (place.isFunction() || place.isClass()) return [place];
      const target = place.getBindingIdentifierPaths()[identifier.name] as NodePath | undefined;
      return target ? this.traceTarget(target) : ['unknown' as const];
    });
  }

  #imported(from: string, name: string, importer: Source): Value[] {
    const found = this.modules.resolve(from, importer).map(({ program }) => program);
    if (found.length > 0) return name === '*' ? found : this.member(found, name);
    if (name === '*') return ['foreign'];
    return ['foreign', ...this.#guessed(from, name)];
  }

  #required(from: string, importer: Source): Value[] {
    return [...this.#imported(from, '*', importer), ...this.#imported(from, 'default', importer)];
  }

  #exported(source: Source, name: string | undefined): Value[] {
    const { named, stars } = this.modules.exportsOf(source);
    const exports = name === undefined ? [...named.values()].flat() : named.get(name);
    const values = (exports ?? []).flatMap((each) =>
      'from' in each ? this.#imported(each.from, each.name, source) : this.trace(each),
    );
    if (name === undefined) return stars.length > 0 ? [...values, 'unknown'] : values;
    if (exports || name === 'default') return values;

    const passedOn = stars.flatMap((from) => this.#imported(from, name, source));
    const places = passedOn.filter(isPlace);
    // The last is for `module.exports = { name }`.
    return places.length > 0
      ? places
      : [...passedOn, ...this.member(this.#exported(source, 'default'), name).filter(isPlace)];
  }

  #memberOf(object: Value, name: string | undefined): Value[] {
    // `UI.Button`, where `UI` may be the given files under their package's name.
    if (object === 'foreign' && name && /^[A-Z]/.test(name)) return [object, ...this.#guessed('.', name)];
    if (!isPlace(object)) return [object];
    if (object.isProgram()) return this.#exported(sourceOf(object), name);

    const assigned = (name === undefined ? [] : (this.members.get(name) ?? []))
      .filter((each) => this.trace(each.object).includes(object))
      .flatMap(({ value }) => this.trace(value));
    const own = this.#ownMember(object, name);
    return assigned.length > 0 ? [...assigned, ...own.filter((value) => value !== 'unknown')] : own;
  }

  #guessed(from: string, name: string): Value[] {
    return this.modules.guess(from, name).flatMap((each) => this.member([each.source.program], each.name));
  }

  /** A member that the place itself gives its value, and not a later assignment. */
  #ownMember(object: NodePath, name: string | undefined): Value[] {
    if (object.isObjectExpression()) return this.#entries(children(object, 'properties'), name);
    if (object.isJSXOpeningElement()) return this.#entries(children(object, 'attributes'), name);
    if (object.isArrayExpression())
      return name === undefined || /^\d/.test(name) ? this.#traceAll(children(object, 'elements')) : [];
    if (object.isClassBody()) {
      if (name === 'constructor') return [object];
      if (name === 'props') return ['unknown', ...this.argumentsOf(object.parentPath, 0)];
      return ['unknown', ...this.#entries(children(object, 'body'), name)];
    }
    if (name === undefined) return ['unknown'];
    if (object.isClass()) {
      const own = this.#entries(
        children(object, 'body.body').filter(({ node }) => 'static' in node && node.static),
        name,
      );
      return own.length > 0 ? own : this.member(this.trace(child(object, 'superClass')), name);
    }
    if (wrapperKind(object)) return REACT_FIELDS.has(name) ? this.trace(children(object, 'arguments')[0]!) : [];
    return object.isFunction() ? [] : ['unknown'];
  }

  #entries(entries: NodePath[], name: string | undefined): Value[] {
    return entries.flatMap((entry) => {
      const { node } = entry;
      if ('argument' in node) return this.member(this.trace(child(entry, 'argument')), name);
      const key = t.isJSXAttribute(node) ? node.name.name : keyOf(entry);
      if (name !== undefined && key !== undefined && key !== name) return [];
      if (t.isMethod(node)) return [node.kind === 'get' ? 'unknown' : entry];
      return 'value' in node ? this.trace(child(entry, 'value')) : [];
    });
  }
}

/** The body of the class that `this` at this path belongs to. */
export function classBodyOfThis(path: NodePath): NodePath | undefined {
  const owner = path.findParent(
    (each) => (each.isFunction() && !each.isArrowFunctionExpression()) || each.parent.type === 'ClassBody',
  );
  return owner?.parentPath?.isClassBody() ? owner.parentPath : undefined;
}
