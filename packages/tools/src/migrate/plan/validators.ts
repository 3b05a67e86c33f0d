import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap } from '../../syntax/casts.js';
import { importedAs } from '../../syntax/imports.js';
import { dottedName, keyOf, stringOf } from '../../syntax/names.js';
import { child, children, isMember } from '../../syntax/tree.js';
import { textOf } from '../project/source.js';
import type { Tracer } from '../project/Tracer.js';
import { isUndefined } from './keys.js';

/** What a validator admits, in a chain's terms. With no types, classes or values, it admits anything. */
export interface Check {
  isRequired: boolean;
  /** Type expressions, such as `string` and `(number|null)[]`. */
  types: string[];
  /** Source text, here and in `values`. */
  classes: string[];
  values: string[];
  /** The list that has just these values, if the validator is a `oneOf`. */
  list?: NodePath;
}

const TYPES = new Map([
  ...['string', 'number', 'bool', 'array', 'object', 'symbol', 'bigint', 'node', 'element', 'elementType'].map(
    (name) => [name, name] as const,
  ),
  ['func', 'function'],
]);

/** These add nothing to `'node'`. */
const IN_NODE = new Set(['node[]', 'element', 'string', 'number', 'bool']);

/** A resolver refuses these as types, since no primitive is an instance. */
const WRAPPER_CLASSES = /^(String|Number|Boolean|BigInt|Symbol)$/;

const check = (parts: Partial<Check>): Check => ({ isRequired: false, types: [], classes: [], values: [], ...parts });

export const admitsAnything = ({ types, classes, values }: Check): boolean =>
  types.length + classes.length + values.length === 0;

/** Translates a validator of `prop-types`, if a chain can say just the same. */
export function translate(validator: NodePath, tracer: Tracer): Check | undefined {
  const path = unwrap(validator);
  if (isMember(path) && keyOf(path) === 'isRequired') {
    const inner = translate(child(path, 'object'), tracer);
    return inner && { ...inner, isRequired: true };
  }
  if (!path.isCallExpression()) {
    const name = validatorName(path);
    const type = TYPES.get(name ?? '');
    return type ? check({ types: [type] }) : name === 'any' ? check({}) : undefined;
  }

  const [argument, ...others] = children(path, 'arguments').map(unwrap);
  if (!argument || others.length > 0) return undefined;
  switch (validatorName(child(path, 'callee'))) {
    case 'oneOf':
      return oneOf(argument);
    case 'oneOfType':
      return union(itemsOf(argument).map((item) => translate(item, tracer)));
    case 'arrayOf':
      return listOf(translate(argument, tracer));
    case 'instanceOf':
      return isSurelyClass(argument, tracer) ? check({ classes: [textOf(argument)] }) : undefined;
  }
}

function validatorName(path: NodePath): string | undefined {
  const imported = importedAs(path);
  return imported?.from === 'prop-types' ? imported.name?.replace(/^PropTypes\./, '') : undefined;
}

function itemsOf(list: NodePath): NodePath[] {
  return list.isArrayExpression() && !list.node.elements.includes(null) ? children(list, 'elements').map(unwrap) : [];
}

function oneOf(list: NodePath): Check | undefined {
  const items = itemsOf(list);
  // Whether `null` passes depends on `isRequired` alone.
  const given = items.filter((item) => !item.isNullLiteral() && !isUndefined(item));
  return given.length > 0 && given.every(({ node }) => isLiteral(node))
    ? check({ values: given.map(textOf), ...(given.length === items.length && { list }) })
    : undefined;
}

export function isLiteral(node: t.Node): boolean {
  if (t.isUnaryExpression(node, { operator: '-' })) return t.isNumericLiteral(node.argument);
  return stringOf(node) !== undefined || t.isNumericLiteral(node) || t.isBooleanLiteral(node);
}

function union(members: (Check | undefined)[]): Check | undefined {
  if (members.length === 0 || !members.every((member) => member !== undefined)) return undefined;
  if (members.some(admitsAnything)) return check({});
  const all = (part: 'types' | 'classes' | 'values'): string[] => [
    ...new Set(members.flatMap((member) => member[part])),
  ];
  const [classes, values] = [all('classes'), all('values')];
  const types = all('types').filter((type, _, others) => !(others.includes('node') && IN_NODE.has(type)));
  if (values.length === 0) return check({ types, classes });

  // A chain's types and values must both hold, so it can only join values with more values.
  if (classes.length > 0 || types.some((type) => type !== 'bool')) return undefined;
  return check({ values: [...new Set([...(types.length > 0 ? ['true', 'false'] : []), ...values])] });
}

function listOf(item: Check | undefined): Check | undefined {
  if (!item || item.classes.length > 0 || item.values.length > 0) return undefined;
  if (admitsAnything(item)) return item.isRequired ? undefined : check({ types: ['array'] });
  const types = typesWithNull(item);
  return check({ types: [types.length > 1 ? `(${types.join('|')})[]` : `${types[0]}[]`] });
}

/** `prop-types` takes `null` for any value that is not required. So does `'node'`. */
export function typesWithNull({ types, isRequired }: Check): string[] {
  return isRequired || types.includes('node') ? types : [...types, 'null'];
}

/** A resolver throws at once for a type that is no class, where `instanceOf` would wait for a value. */
function isSurelyClass(path: NodePath, tracer: Tracer): boolean {
  const name = dottedName(path);
  if (!name || !path.isIdentifier()) return false;
  const binding = path.scope.getBinding(name);
  if (!binding) return /^[A-Z]/.test(name) && !WRAPPER_CLASSES.test(name);
  return tracer.placeOf(path)?.isClass() ?? false;
}
