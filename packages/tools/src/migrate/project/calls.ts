import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap } from '../../syntax/casts.js';
import { reactName, wrapperKind } from '../../syntax/imports.js';
import { keyOf } from '../../syntax/names.js';
import { returnsOf } from '../../syntax/returns.js';
import { child, children, isCall, isMember } from '../../syntax/tree.js';
import { addTo } from '../addTo.js';
import type { Source } from './source.js';
import { isPlace, type ArgumentsOf, type Tracer, type Value } from './Tracer.js';

const CALLING_METHODS = /^(map|flatMap|forEach|from|times|then|mapValues)$/;
const CALLING_HOOKS = /^use(Memo|State)$/;

/** The expressions that a call will call: its callee, and a callback of `map` and its like. */
function calleesOf(call: NodePath): NodePath[] {
  const callee = unwrap(child(call, 'callee'));
  const name = isMember(callee) ? keyOf(callee) : callee.isIdentifier() ? callee.node.name : undefined;
  if (isMember(callee) && /^(call|apply|bind)$/.test(name ?? '')) return [child(callee, 'object')];
  const callsBack = CALLING_METHODS.test(name ?? '') || CALLING_HOOKS.test(reactName(callee) ?? '');
  return callsBack ? [callee, ...children(call, 'arguments')] : [callee];
}

/** The function or class inside any `memo` and `forwardRef`. */
function insideWrappers(tracer: Tracer, value: Value, depth = 0): NodePath[] {
  if (!isPlace(value) || depth > 10) return [];
  if (!wrapperKind(value)) return [value];
  return tracer.trace(children(value, 'arguments')[0]!).flatMap((each) => insideWrappers(tracer, each, depth + 1));
}

export function findWrappers(sources: Source[], tracer: Tracer): Map<NodePath, NodePath[]> {
  const wrappers = new Map<NodePath, NodePath[]>();
  for (const wrapper of sources.flatMap(({ calls }) => calls.filter(wrapperKind))) {
    for (const inner of insideWrappers(tracer, wrapper)) addTo(wrappers, inner, wrapper);
  }
  return wrappers;
}

/** Finds what each function is passed, by calls and by JSX. */
export function findArguments(sources: Source[], tracer: Tracer): ArgumentsOf {
  const uses = new Map<NodePath, NodePath[][]>();
  for (const { calls, elements } of sources) {
    for (const call of calls) {
      for (const callee of tracer.trace(child(call, 'callee')).filter(isPlace)) {
        addTo(uses, callee, children(call, 'arguments'));
      }
    }
    for (const element of elements.filter(isComponentElement)) {
      for (const component of tracer.trace(child(element, 'name')).flatMap((each) => insideWrappers(tracer, each))) {
        addTo(uses, component, [element]);
      }
    }
  }
  return (callee, index) => (uses.get(callee) ?? []).flatMap((args) => args[index] ?? []);
}

/** All that is an argument of a call, or is bound. */
export function findCallbacks(sources: Source[], tracer: Tracer): Set<Value> {
  const handed = sources
    .flatMap(({ calls }) => calls.filter((call) => !wrapperKind(call)))
    .flatMap((call) => {
      const callee = child(call, 'callee');
      return isMember(callee) && keyOf(callee) === 'bind' ? [child(callee, 'object')] : children(call, 'arguments');
    });
  return new Set(handed.flatMap((each) => tracer.trace(each)));
}

function isComponentElement({ node }: NodePath): boolean {
  const { name } = node as t.JSXOpeningElement;
  return t.isJSXMemberExpression(name) || (t.isJSXIdentifier(name) && !/^[a-z]/.test(name.name));
}

/** For each function that the given files call, or hand over as a render prop, one such place. */
export function findCalled(sources: Source[], tracer: Tracer): Map<NodePath, NodePath> {
  const called = new Map<NodePath, NodePath>();
  const seen = new Set<NodePath>();

  function note(callee: NodePath, site: NodePath): void {
    for (const value of tracer.trace(callee).filter(isPlace)) {
      if (seen.has(value)) continue;
      seen.add(value);
      if (value.isFunction()) called.set(value, site);
      if (!isCall(value)) continue;
      const factories = tracer
        .trace(child(value, 'callee'))
        .filter(isPlace)
        .filter((each) => each.isFunction());
      for (const returned of factories.flatMap(returnsOf)) note(returned, site);
    }
  }

  // A table's `column.cell(row)` leads nowhere, but may run the function of any `{ cell: Cell }`.
  const stored = new Map<string | undefined, NodePath[]>();
  for (const entry of sources.flatMap(({ entries }) => entries)) addTo(stored, keyOf(entry), child(entry, 'value'));
  function noteStored(callee: NodePath, call: NodePath): void {
    const values = stored.get(callee.isIdentifier() ? callee.node.name : (keyOf(callee) ?? ''));
    if (values && tracer.trace(callee).includes('unknown')) for (const value of values) note(value, call);
  }

  for (const { calls, elements } of sources) {
    for (const call of calls) {
      for (const callee of calleesOf(call)) note(callee, call);
      noteStored(unwrap(child(call, 'callee')), call);
    }
    for (const element of elements) {
      // A function is no node, so as a child it can only be called.
      const onlyChild = onlyChildOf(element);
      if (onlyChild && tracer.placeOf(onlyChild)) note(onlyChild, onlyChild);

      const renderProps = children(element, 'attributes').filter(isRenderProp);
      if (renderProps.length === 0 || !tracer.trace(child(element, 'name')).includes('foreign')) continue;
      for (const attribute of renderProps) note(child(attribute, 'value'), attribute);
    }
  }
  return called;
}

function onlyChildOf(opening: NodePath): NodePath | undefined {
  const { children: nodes } = opening.parent as t.JSXElement;
  const [only, ...others] = nodes.filter((node) => !t.isJSXText(node) || node.value.trim() !== '');
  const isName = t.isJSXExpressionContainer(only) && t.isIdentifier(only.expression) && others.length === 0;
  return isName ? children(opening.parentPath!, 'children')[nodes.indexOf(only)] : undefined;
}

const isRenderProp = ({ node }: NodePath): boolean =>
  t.isJSXAttribute(node) &&
  t.isJSXIdentifier(node.name) &&
  /^render(?!Icon|As)([A-Z]|$)|Renderer$/.test(node.name.name);
