import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap } from './casts.js';
import { isCallOf, keyOf, nameOf, stringOf } from './names.js';
import { child, children, isMember } from './tree.js';

/** What an expression names in another module. `name` is absent for the module itself, or its default export. */
export interface Imported {
  from: string;
  name?: string;
}

/** The `'x'` of `require('x')`. */
export function requiredBy(path: NodePath): string | undefined {
  return isCallOf(path, 'require') ? stringOf(children(path, 'arguments')[0]?.node) : undefined;
}

/** Follows `React.memo`, a renamed or destructured `memo` or `require('react').memo` to `{ from: 'react', name: 'memo' }`. */
export function importedAs(expression: NodePath, depth = 0): Imported | undefined {
  const path = unwrap(expression);
  if (isMember(path)) return memberOf(importedAs(child(path, 'object'), depth), keyOf(path));
  if (!path.isIdentifier()) {
    const from = requiredBy(path);
    return from === undefined ? undefined : { from };
  }

  const { name } = path.node;
  const binding = path.scope.getBinding(name);
  if (!binding) return name === 'React' ? { from: 'react' } : undefined;
  const { node, parent } = binding.path;
  if (t.isImportDeclaration(parent)) {
    return memberOf({ from: parent.source.value }, t.isImportSpecifier(node) ? nameOf(node.imported) : 'default');
  }
  // The depth ends `var a = b, b = a`.
  if (!binding.constant || !t.isVariableDeclarator(node) || !node.init || depth > 5) return undefined;
  const value = importedAs(child(binding.path, 'init'), depth + 1);
  if (!t.isObjectPattern(node.id)) return t.isIdentifier(node.id) ? value : undefined;
  const property = children(binding.path, 'id.properties').find(
    (each) => t.isObjectProperty(each.node) && each.node.value === binding.identifier,
  );
  return memberOf(value, property && keyOf(property));
}

function memberOf(module: Imported | undefined, name: string | undefined): Imported | undefined {
  if (!module || !name) return undefined;
  if (name === 'default' && !module.name) return module;
  return { from: module.from, name: module.name ? `${module.name}.${name}` : name };
}

/** The name of what an expression takes from React. */
export function reactName(path: NodePath): string | undefined {
  const imported = importedAs(path);
  return imported?.from === 'react' ? imported.name : undefined;
}

/** Whether a path is a call of `memo` or `forwardRef`, and of which. */
export function wrapperKind(path: NodePath): 'memo' | 'forwardRef' | undefined {
  if (!path.isCallExpression() || path.node.arguments.length === 0) return undefined;
  const name = reactName(child(path, 'callee'));
  return name === 'memo' || name === 'forwardRef' ? name : undefined;
}

export const LIBRARY = 'react-options-resolver';

/** The name of what an expression takes from any entry of the library. */
export function libraryName(path: NodePath): string | undefined {
  const imported = importedAs(path);
  return imported?.from.split('/')[0] === LIBRARY ? imported.name : undefined;
}
