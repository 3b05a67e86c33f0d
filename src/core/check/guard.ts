import { declarationOf, isAlias } from '../declare/declaration.js';
import type { ArgumentKind, Guard } from '../declare/guard.js';
import type { Plan, Planned } from '../resolve/plan.js';
import { innermostOf } from '../resolve/running.js';
import { LOCAL } from '../shared/keys.js';
import { isObject, markOf } from '../shared/objects.js';
import { misuseError } from './misuse.js';
import { testOfType } from './typeTests.js';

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

export const guard: Guard = {
  toError: misuseError,

  isProbe: (name, place) =>
    PROBE.test(name) || (!innermostOf(place?.plan as Plan) && (name in {} || LATE_PROBE.test(name))),

  assertArgument(kind, value) {
    if (!argumentTests[kind](value)) throw misuseError('argument', [kind, value]);
  },

  assertTypes(name, types) {
    for (let index = 0; index < types.length; index++) testOfType(types[index]!, name);
  },

  assertPrototype(declaration, kind) {
    guard.assertArgument('prototype', kind);
    if (kind && !declaration.isGroup) throw misuseError('prototype', []);
  },

  assertChangeable(declaration) {
    if (declaration.locked) throw misuseError('locked', [declaration.name]);
    if (innermostOf((declaration as Planned)[LOCAL])) throw misuseError('resolving', [declaration.name]);
  },

  assertName(declaration, name, expected) {
    const option = declaration.options.get(name);
    if (expected === 'new') {
      if (option) throw misuseError('redeclared', [name]);
      if (typeof name !== 'string') throw misuseError('argument', ['name', name]);
    } else if (!option) {
      throw misuseError('undeclared', [name, declaration]);
    } else if (expected === 'option' && isAlias(option)) {
      throw misuseError('alias', [name, option.aliasOf!]);
    }
  },
};
