import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { traverse } from '../syntax/traverse.js';

/** The functions that take a resolver or a configure function, and at which argument. */
const TAKERS = new Map([
  ['useResolvedProps', 0],
  ['resolveProps', 0],
  ['withOptions', 1],
]);

const MENTIONS_TAKER = new RegExp([...TAKERS.keys()].join('|'));

/** What a module passes to the hook, `withOptions` or `resolveProps`. */
export interface Passed {
  /** An expression that means the same at the module's top level. */
  source: t.Node;
  /** The setting `name`, if it is a literal. */
  name: string | undefined;
}

function unwrap(path: NodePath): NodePath {
  const isCast = path.isTSAsExpression() || path.isTSSatisfiesExpression() || path.isTSNonNullExpression();
  return isCast ? unwrap(path.get('expression') as NodePath) : path;
}

const keyName = (key: t.Node): string | undefined =>
  t.isIdentifier(key) ? key.name : t.isStringLiteral(key) ? key.value : undefined;

/** The name under which another module exports what is called. */
function importedName(callee: NodePath): string | undefined {
  const identifier = callee.isMemberExpression() ? callee.get('object') : callee;
  const declarator = identifier.isIdentifier() ? callee.scope.getBinding(identifier.node.name)?.path.node : undefined;
  const isRequired =
    t.isVariableDeclarator(declarator) &&
    t.isCallExpression(declarator.init) &&
    t.isIdentifier(declarator.init.callee, { name: 'require' });

  if (callee.isMemberExpression()) {
    return isRequired || t.isModuleSpecifier(declarator) ? keyName(callee.node.property) : undefined;
  }
  if (t.isImportSpecifier(declarator)) return keyName(declarator.imported);
  if (!isRequired || !t.isObjectPattern(declarator.id)) return undefined;
  const isCallee = (value: t.Node): boolean => keyName(value) === keyName(callee.node);
  const property = declarator.id.properties.find((one) => t.isObjectProperty(one) && isCallee(one.value));
  return t.isObjectProperty(property) ? keyName(property.key) : undefined;
}

/** Whether a function reads a variable of the functions around it. */
function readsLocals(fn: NodePath): boolean {
  let reads = false;
  fn.traverse({
    ThisExpression: () => void (reads = true),
    ReferencedIdentifier({ node, scope }) {
      const owner = scope.getBinding(node.name)?.scope.path;
      reads ||= !!owner && !owner.isProgram() && owner !== fn && !owner.isDescendant(fn);
    },
  });
  return reads;
}

/** The same value as an expression for the top level, if there is one whose evaluation calls nothing. */
function hoist(path: NodePath): t.Node | undefined {
  const value = unwrap(path);
  if (value.isFunction()) return readsLocals(value) ? undefined : value.node;
  if (value.isMemberExpression({ computed: false })) {
    const object = unwrap(value.get('object') as NodePath);
    return hoist(object) === object.node ? value.node : undefined;
  }
  const binding = value.isIdentifier() ? value.scope.getBinding(value.node.name) : undefined;
  if (binding?.scope.path.isProgram()) return value.node;
  if (!binding?.constant) return undefined;
  const local = binding.path.isVariableDeclarator() ? binding.path.get('init') : binding.path;
  return local.node && unwrap(local as NodePath).isFunction() ? hoist(local as NodePath) : undefined;
}

function nameIn(settings: NodePath | undefined): string | undefined {
  const { node } = settings ? unwrap(settings) : {};
  const constant = t.isIdentifier(node) && settings!.scope.getBinding(node.name)?.path;
  const object = constant && constant.isVariableDeclarator() ? unwrap(constant.get('init') as NodePath).node : node;
  if (!t.isObjectExpression(object)) return undefined;
  const property = object.properties.findLast((one) => t.isObjectProperty(one) && keyName(one.key) === 'name');
  return t.isObjectProperty(property) && t.isStringLiteral(property.value) ? property.value.value : undefined;
}

export function findPassed(ast: t.File, code: string): Passed[] {
  const passed: Passed[] = [];
  if (!MENTIONS_TAKER.test(code)) return passed;
  traverse(ast, {
    CallExpression(call) {
      const position = TAKERS.get(importedName(call.get('callee')) ?? '');
      const args = call.get('arguments');
      const source = position !== undefined && args[position] && hoist(args[position]);
      if (source) passed.push({ source, name: nameIn(args[2]) });
    },
  });
  return passed;
}
