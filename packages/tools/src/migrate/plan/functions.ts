import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { wrapperKind } from '../../syntax/imports.js';
import { keyOf } from '../../syntax/names.js';
import { contains } from '../../syntax/ranges.js';
import { child, children } from '../../syntax/tree.js';
import { Obstacle, placeText } from '../finding.js';
import type { Project } from '../project/project.js';
import { textOf } from '../project/source.js';
import { isPlace } from '../project/Tracer.js';
import { isMereMention, mentions, type Component } from './components.js';
import { keysOf } from './keys.js';

/** Throws unless the function can take the hook, and then behaves as it did. */
export function checkFunction(component: Component, project: Project): void {
  const { name, body } = component;
  const call = project.called.get(body);
  if (call) throw new Obstacle(`it is called as a function at ${placeText(call)}`);
  if (/(^|\.)(use|render)[A-Z][^.]*$/.test(name)) throw new Obstacle('its name is that of a function to call');
  if (t.isFunction(body.node) && body.node.generator) throw new Obstacle('it is a generator');
  checkBody(body);
  checkParameters(body);
  checkWrappers(component, project);
}

function checkBody(fn: NodePath): void {
  const isOwn = (path: NodePath): boolean =>
    path.findParent((each) => (each.isFunction() && !each.isArrowFunctionExpression()) || each.isClassBody()) === fn;
  const references = fn.isFunctionDeclaration()
    ? fn.parentPath.scope.getBinding(fn.node.id?.name ?? '')?.referencePaths
    : [];
  if (references?.some((use) => use.key === 'object' && keyOf(use.parentPath!) === 'prototype')) {
    throw new Obstacle('it is a class written as a function');
  }
  if (!/\b(this|arguments)\b/.test(textOf(fn))) return;
  fn.traverse({
    ThisExpression(path) {
      if (isOwn(path)) throw new Obstacle('it uses `this`, so it may be a class written as a function');
    },
    Identifier(path) {
      if (path.node.name === 'arguments' && isOwn(path)) throw new Obstacle('it reads its props from `arguments`');
    },
  });
}

/** The props' pattern moves into the body, where each name in it must still mean what it did. */
function checkParameters(fn: NodePath): void {
  const [first, ...others] = children(fn, 'params');
  if (!first) return;
  const target = first.isAssignmentPattern() ? child(first, 'left') : first;
  if (!(target.isIdentifier() || target.isObjectPattern()) || target.isIdentifier({ name: 'this' })) {
    throw new Obstacle('its first parameter is neither a name nor an object pattern');
  }

  const { body, returnType } = fn.node as t.Function;
  const signature = [...others.map(({ node }) => node), returnType];
  for (const name of Object.keys(target.getBindingIdentifiers())) {
    const binding = fn.scope.getOwnBinding(name);
    if (
      binding?.kind !== 'param' ||
      binding.constantViolations.some((each) => each.isVariableDeclarator() || each.isFunction())
    ) {
      throw new Obstacle(`it declares \`${name}\` twice`);
    }
    if (signature.some((node) => node && uses(node, name))) {
      throw new Obstacle(`the rest of its signature uses \`${name}\``);
    }
  }
  for (const [name, { identifier }] of Object.entries(fn.scope.bindings)) {
    if (contains(body, identifier) && uses(target.node, name)) {
      throw new Obstacle(`a default parameter uses \`${name}\`, which its body also declares`);
    }
  }
}

/** Whether a part of a signature reads a variable: in a default value, or with `typeof` in a type. */
function uses(part: t.Node, name: string): boolean {
  let isUsed = false;
  t.traverse(part, (node, ancestors) => {
    const parent = ancestors.at(-1)?.node;
    if (!parent || !(t.isIdentifier(node) || t.isJSXIdentifier(node)) || node.name !== name) return;
    const isInType = ancestors.some(({ key }) => key === 'typeAnnotation');
    isUsed ||= isInType
      ? ancestors.some(({ key }) => key === 'exprName')
      : t.isReferenced(node, parent, ancestors.at(-2)?.node);
  });
  return isUsed;
}

function checkWrappers({ body, writes }: Component, { wrappers, tracer }: Project): void {
  for (const { name, owners } of writes) {
    if (writes.some((other) => other.name === name && other.owners[0] !== owners[0])) {
      throw new Obstacle(`both the function and a wrapper around it have ${name}`);
    }
  }

  const defaults = writes.filter(({ name }) => name === 'defaultProps');
  if (defaults.length === 0) return;
  const isOnFunction = defaults[0]!.owners[0] === body;
  const ownName = body.isFunctionExpression() && body.node.id ? body.scope.getOwnBinding(body.node.id.name) : undefined;
  if (!isOnFunction && ownName?.kind === 'local' && !ownName.referencePaths.every(isMereMention)) {
    throw new Obstacle("it renders its inner function, which has none of the wrapper's defaults");
  }

  const defaulted = defaults.flatMap(({ value }) => (value ? [...keysOf(value, tracer).values.keys()] : []));
  for (const wrapper of wrappers.get(body) ?? []) {
    if (isOnFunction && wrapperKind(wrapper) === 'forwardRef') {
      throw new Obstacle('React ignores the defaultProps of a function that is given to forwardRef');
    }
    const [, compare] = children(wrapper, 'arguments');
    const comparers = compare ? [compare, ...tracer.trace(compare).filter(isPlace)] : [];
    const compared = defaulted.find((prop) => comparers.some(({ node }) => mentions(node, prop)));
    if (compared) {
      throw new Obstacle(
        `the comparison of its memo at ${placeText(wrapper)} would see no default for \`${compared}\``,
      );
    }
  }
}
