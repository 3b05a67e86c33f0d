// React's own unions, which are known by name at run time.
import type * as TypeScript from 'typescript';
import { ts } from './compiler.js';
import { isReactType } from './origins.js';
import type { ObjectShape } from './shape.js';

type Type = TypeScript.Type;

export const membersOf = (type: Type): readonly Type[] => (type.isUnion() ? type.types : [type]);

const isPortal = (type: Type): boolean => isReactType(type, /^ReactPortal$/);

export const isElement = (type: Type): boolean => isReactType(type, /^(ReactElement|Element|ReactPortal)$/);

/** A portal passes for an element with the compiler, and has only its `key` in common. */
export const LIKE_ELEMENT: ObjectShape = { props: { key: { shape: { types: ['string', 'null'] }, required: true } } };

/** The members of a union that remain without those of `ReactNode`, if it holds that. */
export function withoutNode(checker: TypeScript.TypeChecker, members: readonly Type[]): Type[] | undefined {
  const isIterableOfNodes = (type: Type): boolean =>
    type.symbol?.name === 'Iterable' &&
    checker
      .getTypeArguments(type as TypeScript.TypeReference)
      .flatMap(membersOf)
      .some(isPortal);
  const primitives = [checker.getStringType(), checker.getNumberType()];
  if (!members.some(isIterableOfNodes) || !primitives.every((type) => members.includes(type))) return undefined;
  const { StringLike, NumberLike, BigIntLike, BooleanLike, Null } = ts.TypeFlags;
  const isNode = (type: Type): boolean =>
    !!(type.flags & (StringLike | NumberLike | BigIntLike | BooleanLike | Null)) ||
    isElement(type) ||
    isIterableOfNodes(type) ||
    type.symbol?.name === 'Promise';
  return members.filter((type) => !isNode(type));
}

/** The same for `ElementType`: every tag, and components. */
export function withoutElementType(members: readonly Type[]): Type[] | undefined {
  const isComponent = (type: Type): boolean => isReactType(type, /^(FunctionComponent|ComponentClass)$/);
  const hasTag = (tag: string): boolean => members.some((type) => type.isStringLiteral() && type.value === tag);
  if (!members.some(isComponent) || !['div', 'feBlend'].every(hasTag)) return undefined;
  return members.filter((type) => !type.isStringLiteral() && !isComponent(type));
}
