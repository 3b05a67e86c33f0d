import type { NodePath } from '@babel/traverse';
import type { StringLiteral } from '@babel/types';

/** The entries whose resolvers can `validate`, and which bring the checks into a bundle. */
const FULL_ENTRY = /^react-options-resolver(\/(core|prop-types|fields(\/core)?))?$/;

const isInType = (path: NodePath): boolean =>
  !!path.findParent((outer) => outer.isTSType() || outer.isTSInterfaceDeclaration() || outer.isFlowType());

const isMarkedType = (node: object): boolean =>
  Object.entries(node).some(([key, kind]) => /^(import|export)Kind$/.test(key) && /^type/.test(kind));

/** TypeScript drops an import that is used only as a type, marked or not. */
function bringsValue(specifier: NodePath): boolean {
  if (isMarkedType(specifier.node)) return false;
  if (!('local' in specifier.node) || specifier.isExportSpecifier()) return true;
  const uses = specifier.scope.getBinding((specifier.node.local as { name: string }).name)?.referencePaths ?? [];
  return !uses.every(isInType);
}

/** Whether this string names a full entry in an import, a re-export or a `require` that stays at run time. */
export function importsFullEntry(path: NodePath<StringLiteral>): boolean {
  if (!FULL_ENTRY.test(path.node.value)) return false;
  const { parentPath } = path;
  if (parentPath.isCallExpression()) {
    const callee = parentPath.get('callee');
    return callee.isImport() || callee.isIdentifier({ name: 'require' });
  }
  if (parentPath.isTSExternalModuleReference()) return !isMarkedType(parentPath.parent);
  if (path.key !== 'source' || isMarkedType(parentPath.node)) return false;
  const specifiers = 'specifiers' in parentPath.node ? (parentPath.get('specifiers') as NodePath[]) : [];
  return !specifiers.length || specifiers.some(bringsValue);
}
