import type { NodePath } from '@babel/traverse';
import { withCasts } from '../../syntax/casts.js';
import { libraryName } from '../../syntax/imports.js';
import { keyOf, stringOf } from '../../syntax/names.js';
import { child, children, isCall, isMember } from '../../syntax/tree.js';
import { isWritten } from '../../syntax/writes.js';
import type { Project } from './project.js';
import { textOf, type Source } from './source.js';
import { isPlace, type Tracer, type Value } from './Tracer.js';

/** Stands for all names, as when the props are spread or handed on. */
export const ANY_PROP = Symbol('any prop');

type Name = string | typeof ANY_PROP;

/** A place that takes the props of what may be an element. */
export interface ElementRead {
  /** A `child.props`, the `props` in a pattern, a path such as `'props.size'`, or a call of `propsOf`. */
  site: NodePath;
  names: Name[];
  /** What the element's type may be. */
  types: Value[];
}

/** What names an instance: `this`, also in a class that is written as a function, and what refs and tests hold. */
const INSTANCE = /^_?(this\d*|self|that)$|[iI]nstance(\(\))?$|Ref\.current$|\.refs\.\w+$/;

export function findElementReads({ propsReads, calls }: Source, project: Project): ElementRead[] {
  const mended = calls.filter((call) => libraryName(child(call, 'callee')) === 'propsOf');
  return [...propsReads, ...mended].flatMap((site) => {
    const types = holdersOf(site, project).flatMap((holder) => typesOf(project.tracer, holder));
    const names = types.length > 0 ? namesAt(site) : [];
    return names.length > 0 ? [{ site, names, types }] : [];
  });
}

function holdersOf(site: NodePath, project: Project): Value[] {
  if (site.isStringLiteral()) return ['unknown'];
  const pattern = site.isObjectProperty() ? site.parentPath : undefined;
  if (pattern && pattern.key !== 'id')
    return mayGetElement(pattern, project) ? project.tracer.traceTarget(pattern) : [];

  const holder = pattern ? child(pattern.parentPath!, 'init') : child(site, isCall(site) ? 'arguments.0' : 'object');
  if (!holder.node) return ['unknown'];
  if (INSTANCE.test(textOf(holder))) return [];
  const variable = holder.isIdentifier() ? holder.scope.getBinding(holder.node.name) : undefined;
  const isParameter = variable?.constant && variable.path.isIdentifier();
  return isParameter && !mayGetElement(variable.path, project) ? [] : project.tracer.trace(holder);
}

/**
 * False for a parameter that is only passed instances and objects. With no caller in sight, `({ props }) =>` is taken
 * for such too: that is how a render prop or a callback in a table gets its arguments.
 */
function mayGetElement(target: NodePath, { tracer, argumentsOf, isCallback }: Project): boolean {
  if (target.listKey !== 'params' || isCallback(target.parentPath!)) return true;
  const passed = argumentsOf(target.parentPath!, target.key as number);
  if (passed.length > 0) return passed.some((each) => tracer.trace(each).some((one) => typesOf(tracer, one).length));
  return !target.isObjectPattern() || children(target, 'properties').some((each) => /^(type|key)$/.test(keyOf(each)!));
}

function typesOf(tracer: Tracer, holder: Value): Value[] {
  if (!isPlace(holder)) return ['unknown'];
  if (holder.isJSXElement()) return tracer.trace(child(holder, 'openingElement.name'));
  if (isCall(holder) && keyOf(child(holder, 'callee')) === 'instance') return [];
  return holder.isClassBody() || holder.isObjectExpression() || holder.isJSXOpeningElement() ? [] : ['unknown'];
}

function namesAt(site: NodePath): Name[] {
  if (site.isStringLiteral()) return [stringOf(site.node)!.split(/[.[]/)[1]!];
  return site.isObjectProperty() ? readThrough(child(site, 'value')) : readFrom(site);
}

/** The members that may be read from an expression. */
function readFrom(expression: NodePath, depth = 0): Name[] {
  const { key, parentPath } = withCasts(expression);
  const parent = parentPath!;
  if (depth > 5) return [ANY_PROP];
  if (key === 'test' || key === 'callee' || parent.isUnaryExpression() || isWritten(expression)) return [];
  if (parent.isBinaryExpression()) {
    return parent.node.operator === 'in' ? [stringOf(parent.node.left) ?? ANY_PROP] : [];
  }
  if (key === 'object' && isMember(parent)) {
    const name = keyOf(parent);
    return isWritten(parent) ? [] : [name === undefined || name === 'hasOwnProperty' ? ANY_PROP : name];
  }
  if (key === 'init') return readThrough(child(parent, 'id'), depth);
  if (key === 'right' && parent.isAssignmentExpression()) return readThrough(child(parent, 'left'), depth);
  if (key === 'left' && parent.isLogicalExpression({ operator: '&&' })) return [];
  return parent.isLogicalExpression() || parent.isConditionalExpression() ? readFrom(parent, depth) : [ANY_PROP];
}

/** The members that may be read from what a variable or pattern is given. */
function readThrough(target: NodePath, depth = 0): Name[] {
  if (target.isAssignmentPattern()) return readThrough(child(target, 'left'), depth);
  if (target.isObjectPattern()) return children(target, 'properties').map((each) => keyOf(each) ?? ANY_PROP);
  const binding = target.isIdentifier() ? target.scope.getBinding(target.node.name) : undefined;
  return binding?.referencePaths.flatMap((reference) => readFrom(reference, depth + 1)) ?? [ANY_PROP];
}
