import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { READERS } from '../plugin/library.js';
import { unwrap } from '../syntax/casts.js';
import { importedAs } from '../syntax/imports.js';
import { keyOfNode, stringOf } from '../syntax/names.js';
import { traverse } from '../syntax/traverse.js';

/** The functions that take a resolver or a configure function, and at which argument. */
const TAKERS = new Map([...[...READERS].map((name) => [name, 0] as const), ['reportProps', 0], ['withOptions', 1]]);

const MENTIONS_TAKER = new RegExp([...TAKERS.keys()].join('|'));

/** What a module passes to the hook, `withOptions` or `resolveProps`. */
export interface Passed {
  /** An expression that means the same at the module's top level. */
  source: t.Node;
  /** The setting `name`, if it is a literal. */
  name: string | undefined;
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
  const property = object.properties.findLast((one) => keyOfNode(one) === 'name');
  return t.isObjectProperty(property) ? stringOf(property.value) : undefined;
}

export function findPassed(ast: t.File, code: string): Passed[] {
  const passed: Passed[] = [];
  if (!MENTIONS_TAKER.test(code)) return passed;
  traverse(ast, {
    CallExpression(call) {
      // From any module, as a design system may pass the library's functions on.
      const position = TAKERS.get(importedAs(call.get('callee'))?.name ?? '');
      const args = call.get('arguments');
      const source = position !== undefined && args[position] && hoist(args[position]);
      if (source) passed.push({ source, name: nameIn(args[2]) });
    },
  });
  return passed;
}
