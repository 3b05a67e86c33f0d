import { declarationOf, type Declaration, type Option } from '../declare/declaration.js';
import type { ArgumentKind, Guard } from '../declare/guard.js';
import type { Plan } from '../resolve/plan.js';
import { innermostOf } from '../resolve/running.js';
import { isObject, markOf } from '../shared/objects.js';
import { misuseError } from './misuse.js';

const isFunction = (value: unknown): boolean => typeof value === 'function';
const isString = (value: unknown): boolean => typeof value === 'string';

const argumentTests: Record<ArgumentKind, (value: unknown) => unknown> = {
  function: isFunction,
  name: isString,
  title: isString,
  prototype: (value) => value === 'list' || value === 'record' || typeof value === 'boolean',
  resolver: declarationOf,
  source: (value) => isFunction(value) || declarationOf(value),
  component: (value) => isFunction(value) || typeof markOf(value, '$$typeof') === 'symbol',
  onIssue: (value) => !value || isFunction(value) || value === 'log' || value === 'throw',
  defaults: isObject,
  props: (value) => value == null || isObject(value),
  object: isObject,
};

const PROBE = /^(then|asymmetricMatch|nodeType|\$\$typeof|_isMockFunction|@@.*)$/;
const LATE_PROBE = /^(tagName|hasAttribute)$/;

export function assertArgument(kind: ArgumentKind, value: unknown): void {
  if (!argumentTests[kind](value)) throw misuseError('argument', [kind, value]);
}

function assertByComponent(kind: ArgumentKind, value: unknown): void {
  if (!value) return;
  assertArgument(kind, value);
  for (const entry of Object.values(value)) assertArgument('props', entry);
}

/** The record of an option or alias, which must be declared. */
export function findDeclared(declaration: Declaration, name: string): Option {
  const option = declaration.options.get(name);
  if (!option) throw misuseError('undeclared', [name, declaration]);
  return option;
}

export const guard: Guard = {
  assertArgument,
  assertProvider({ defaults, allow, onIssue }) {
    assertByComponent('defaults', defaults);
    assertByComponent('object', allow);
    assertArgument('onIssue', onIssue);
  },
  toError: misuseError,
  isProbe: (name, place) =>
    PROBE.test(name) || (!innermostOf(place?.plan as Plan) && (name in {} || LATE_PROBE.test(name))),
};
