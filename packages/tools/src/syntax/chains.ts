// Reads the calls that follow a resolver. Whether it is one is for the caller to know.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap, withCasts } from './casts.js';
import { keyOf, keyOfNode, stringOf } from './names.js';
import { child, children } from './tree.js';

/** One call of a setter. Those after `define` are given as the resolver's setter that each stands for. */
export interface Step {
  readonly method: string;
  readonly args: readonly NodePath[];
  readonly call: NodePath;
  /** Whether it was written after `define`. Then the types or values are not a list, but each an argument. */
  readonly isOnOption: boolean;
}

export interface Chain {
  /** What the first method is called on. */
  readonly start: NodePath;
  readonly steps: readonly Step[];
  /** The last call, or else the start. */
  readonly end: NodePath;
  /** Whether its value is what `define` returns, for want of an `end()`. */
  readonly isOpen: boolean;
}

/** The methods that return a resolver, each with whether its first argument names options. */
const SETTERS = new Map([
  ...`setDefault setDefaults setRequired setDefined setNormalizer addNormalizer setOptions setAlias setMerger define
    setAllowedTypes addAllowedTypes setAllowedValues addAllowedValues setInfo setDeprecated`
    .split(/\s+/)
    .map((method) => [method, true] as const),
  ...'setPrototype setIgnoreUndefined allowExtraOptions allowRestProps addRule remove clear extend'
    .split(' ')
    .map((method) => [method, false] as const),
]);

const OPTION_SETTERS = new Map([
  ['required', 'setRequired'],
  ['default', 'setDefault'],
  ['allowedTypes', 'setAllowedTypes'],
  ['allowedValues', 'setAllowedValues'],
  ['normalize', 'setNormalizer'],
  ['deprecated', 'setDeprecated'],
  ['info', 'setInfo'],
  ['options', 'setOptions'],
  ['ignoreUndefined', 'setIgnoreUndefined'],
  ['define', 'define'],
]);

function callOn(object: NodePath): { method: string; call: NodePath } | undefined {
  const { key, parentPath: member } = withCasts(object);
  const isCalled = key === 'object' && member!.isMemberExpression() && member.key === 'callee';
  const method = isCalled && member.parentPath.isCallExpression() && keyOf(member);
  return method ? { method, call: member!.parentPath! } : undefined;
}

/** The setters that are called on an expression, one after the other. */
export function chainFrom(start: NodePath): Chain {
  const steps: Step[] = [];
  let end = start;
  let option: NodePath | undefined;
  for (let next = callOn(end); next; next = callOn(end)) {
    const { call } = next;
    const args = children(call, 'arguments');
    if (option && next.method === 'end') option = undefined;
    else {
      const method = option ? OPTION_SETTERS.get(next.method) : next.method;
      if (!method || !SETTERS.has(method)) break;
      const name = option && method !== 'define' && SETTERS.get(method) ? [option] : [];
      steps.push({ method, args: [...name, ...args], call, isOnOption: name.length > 0 });
      if (method === 'define') option = args[0];
    }
    end = call;
  }
  return { start, steps, end, isOpen: !!option };
}

/** The chain whose value is this expression. Anything else is a chain of no steps, or none. */
export function chainEndingIn(expression: NodePath): Chain | undefined {
  const end = unwrap(expression);
  let start = end;
  while (start.isCallExpression() && t.isMemberExpression(start.node.callee)) {
    start = unwrap(child(start, 'callee.object'));
  }
  const chain = chainFrom(start);
  return chain.end === end ? chain : undefined;
}

function namesIn(node: t.Node): (string | undefined)[] {
  if (t.isArrayExpression(node)) return node.elements.map(stringOf);
  return t.isObjectExpression(node) ? node.properties.map(keyOfNode) : [stringOf(node)];
}

/** The options that a step declares or changes. A name that is only known at run time is `undefined`. */
export function namesOf({ method, args: [first, second] }: Step): (string | undefined)[] {
  if (!SETTERS.get(method) || !first) return [];
  const target = method === 'setAlias' && second ? namesIn(unwrap(second).node).slice(0, 1) : [];
  return [...target, ...namesIn(unwrap(first).node)];
}
