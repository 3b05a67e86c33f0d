import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap } from '../../syntax/casts.js';
import { reactName } from '../../syntax/imports.js';
import { keyOf } from '../../syntax/names.js';
import { child, children, someNode } from '../../syntax/tree.js';
import { addTo } from '../addTo.js';
import { Obstacle } from '../finding.js';
import type { Project } from '../project/project.js';
import { sourceOf, textOf } from '../project/source.js';
import { isResolvingCall } from './components.js';

/** In a line of classes, the method that checks the props, so that an heir can replace the check. */
export const CHECK_METHOD = 'checkProps';

/** Who extends whom, where there is no doubt of it. */
export class Lineage {
  readonly #parents = new Map<NodePath, NodePath>();
  readonly #heirs = new Map<NodePath, NodePath[]>();

  constructor({ sources, tracer }: Project) {
    for (const heir of sources.flatMap(({ classes }) => classes)) {
      const parent = tracer.placeOf(child(heir, 'superClass'));
      if (!parent?.isClass() || parent === heir || this.ancestorsOf(parent).includes(heir)) continue;
      this.#parents.set(heir, parent);
      addTo(this.#heirs, parent, heir);
    }
  }

  /** The nearest comes first. */
  ancestorsOf(heir: NodePath): NodePath[] {
    const parent = this.#parents.get(heir);
    return parent ? [parent, ...this.ancestorsOf(parent)] : [];
  }

  descendantsOf(parent: NodePath): NodePath[] {
    return (this.#heirs.get(parent) ?? []).flatMap((heir) => [heir, ...this.descendantsOf(heir)]);
  }

  /** Whether a class inherits from one that cannot be seen, and is not React's own. */
  hasUnseenAncestor(heir: NodePath): boolean {
    const parent = child(this.ancestorsOf(heir).at(-1) ?? heir, 'superClass');
    return Boolean(parent.node) && !/^(Pure)?Component$/.test(reactName(parent) ?? '');
  }
}

export function memberNamed(owner: NodePath, name: string): NodePath | undefined {
  return children(owner, 'body.body').findLast(
    (member) =>
      keyOf(member) === name && !('static' in member.node && member.node.static) && !member.isTSDeclareMethod(),
  );
}

/** The class's own `render`: a method, or a field that holds a function. */
export function renderOf(owner: NodePath): NodePath | undefined {
  const member = memberNamed(owner, 'render');
  const render = member?.isClassProperty() ? unwrap(child(member, 'value')) : member;
  return render?.isFunction() && !render.isClassMethod({ kind: 'get' }) ? render : undefined;
}

/** Whether an earlier run gave the class its checking method. */
export function hasCheckMethod(owner: NodePath): boolean {
  const method = memberNamed(owner, CHECK_METHOD);
  return (
    method !== undefined &&
    sourceOf(owner).calls.some((call) => call.getFunctionParent() === method && isResolvingCall(call))
  );
}

/** Whether a `render` already gets to the checking method, itself or by its parent's. */
export function reachesCheck(render: NodePath): boolean {
  return someNode(
    render.node,
    (node) =>
      t.isMemberExpression(node) &&
      (t.isIdentifier(node.property, { name: CHECK_METHOD }) ||
        (t.isSuper(node.object) && t.isIdentifier(node.property, { name: 'render' }))),
  );
}

/** Whether a class with no `render` of its own has one that `super.render()` reaches. */
export function inheritsRender(owner: NodePath, lineage: Lineage): boolean {
  const inherited = lineage
    .ancestorsOf(owner)
    .map((each) => memberNamed(each, 'render'))
    .find(Boolean);
  return inherited ? inherited.isClassMethod() : lineage.hasUnseenAncestor(owner);
}

/** Throws unless the class has a place for its check. */
export function checkClass(owner: NodePath, lineage: Lineage): void {
  const descendants = lineage.descendantsOf(owner);
  const relatives = [...lineage.ancestorsOf(owner), ...descendants];
  const usesName = (each: NodePath): boolean =>
    new RegExp(`this\\.${CHECK_METHOD}\\s*=`).test(textOf(each)) || memberNamed(each, CHECK_METHOD) !== undefined;
  if (relatives.length > 0 && [owner, ...relatives].some((each) => usesName(each) && !hasCheckMethod(each))) {
    throw new Obstacle(`it or a class related to it already has a \`${CHECK_METHOD}\``);
  }

  const mayGetRender = !memberNamed(owner, 'render') && (inheritsRender(owner, lineage) || relatives.some(renderOf));
  if (!renderOf(owner) && !mayGetRender) throw new Obstacle('it has no render method to check its props in');
}
