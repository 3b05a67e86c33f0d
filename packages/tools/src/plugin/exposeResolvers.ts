// Sets `Badge.resolver` in development, where Storybook looks for it. In production it would keep the class.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap } from '../syntax/casts.js';
import { wrapperKind } from '../syntax/imports.js';
import { isCallOf, keyOfNode } from '../syntax/names.js';
import { child, children } from '../syntax/tree.js';
import type { Job } from './job.js';
import { constant, isDevelopment, raw } from './Rewriter.js';

/** The function that renders for a value, through names, `memo`, `forwardRef` and `Object.assign`. */
function bodyOf(value: NodePath, seen = new Set<t.Node>()): t.Node | undefined {
  const path = unwrap(value);
  if (!path.node || seen.has(path.node)) return undefined;
  seen.add(path.node);
  if (path.isVariableDeclarator()) return t.isIdentifier(path.node.id) ? bodyOf(child(path, 'init'), seen) : undefined;
  if (wrapperKind(path) || isCallOf(path, 'Object.assign')) return bodyOf(child(path, 'arguments.0'), seen);
  const binding = path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined;
  return binding?.constant ? bodyOf(binding.path, seen) : path.node;
}

/** For each function, the first top-level resolver that its own body resolves props with. */
function resolversByBody({ survey }: Job): Map<t.Node | undefined, NodePath> {
  const resolvers = new Map<t.Node | undefined, NodePath>();
  for (const { name, call } of survey.libraryCalls) {
    const [first] = children(call, 'arguments');
    const body = call.getFunctionParent()?.node;
    if (!first || !body || resolvers.has(body) || (name !== 'useResolvedProps' && name !== 'resolveProps')) continue;
    const resolver = unwrap(first);
    const binding = resolver.isIdentifier() ? resolver.scope.getBinding(resolver.node.name) : undefined;
    if (binding?.scope.path.isProgram()) resolvers.set(body, resolver);
  }
  return resolvers;
}

export function exposeResolvers(job: Job): void {
  const { module, rewriter, settings } = job;
  const resolvers = resolversByBody(job);

  function expose(component: string, resolver: NodePath): void {
    // The catalog tells by its not being enumerable that production will lack it.
    const property = `{ value: ${rewriter.copy<t.Identifier>(resolver).name}, writable: true, configurable: true }`;
    const assignment = t.expressionStatement(raw(`Object.defineProperty(${component}, 'resolver', ${property})`));
    // A circle of imports may not have made the resolver yet, and a component may be frozen.
    const statement = t.tryStatement(t.blockStatement([assignment]), t.catchClause(null, t.blockStatement([])));
    rewriter.tail.push(settings.whole ? statement : t.ifStatement(isDevelopment(), statement));
  }

  const bindings = Object.entries(module.program.scope.bindings);
  // One that is set by hand wins, and under another name it may be the same object.
  const setByHand = bindings
    .filter(([, { referencePaths }]) =>
      referencePaths.some(({ key, parent }) => key === 'object' && keyOfNode(parent) === 'resolver'),
    )
    .map(([, { path }]) => bodyOf(path));
  for (const body of setByHand) resolvers.delete(body);
  for (const [name, binding] of bindings) {
    const resolver = binding.constant && /^[A-Z]/.test(name) && resolvers.get(bodyOf(binding.path));
    if (resolver) expose(name, resolver);
  }

  // As in `export default forwardRef(…)`, whose result has no name.
  const exported = module.exports.get('default');
  if (!exported || 'from' in exported || !unwrap(exported).isCallExpression()) return;
  const resolver = resolvers.get(bodyOf(exported));
  if (!resolver) return;
  const name = rewriter.newName('Default');
  rewriter.change<t.ExportDefaultDeclaration>(exported.parentPath!, (written) => {
    const statement = written();
    return [constant(name, statement.declaration as t.Expression), t.exportDefaultDeclaration(t.identifier(name))];
  });
  expose(name, resolver);
}
