// Who declares a thing: the project, a library, or React and the platform.
import type * as TypeScript from 'typescript';
import { ts } from './compiler.js';

const REACT = /\/node_modules\/(@types\/(react|react-dom|prop-types)|csstype)\//;
const PLATFORM = /\/node_modules\/(typescript\/lib|@typescript|@types\/(web|node)|undici-types)\//;

export const isInstalled = (node: TypeScript.Node): boolean => node.getSourceFile().fileName.includes('/node_modules/');

const isOfReact = (node: TypeScript.Node): boolean => REACT.test(node.getSourceFile().fileName);
const isForeign = (node: TypeScript.Node): boolean => isOfReact(node) || PLATFORM.test(node.getSourceFile().fileName);

export const isReactType = ({ symbol }: TypeScript.Type, name = /./): boolean =>
  !!symbol?.declarations?.some(isOfReact) && name.test(symbol.name);

/** Whether a type is an interface of React or the platform, such as `CSSProperties` or `Date`. `Partial<…>` is none. */
export function isForeignType(type: TypeScript.Type): boolean {
  if (type.isIntersection()) return type.types.every(isForeignType);
  return !!type.symbol?.declarations?.some((node) => ts.isInterfaceDeclaration(node) && isForeign(node));
}

/** `PropsWithChildren` is how an author says that the component takes children. */
const isAskedFor = (node: TypeScript.Node): boolean =>
  ts.findAncestor(node, ts.isTypeAliasDeclaration)?.name.text === 'PropsWithChildren';

export const isForeignMember = ({ declarations }: TypeScript.Symbol): boolean =>
  !!declarations?.length && declarations.every((node) => isForeign(node) && !isAskedFor(node));
