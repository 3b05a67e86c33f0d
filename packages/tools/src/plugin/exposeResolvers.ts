// Sets `Badge.resolver` in development, where Storybook looks for it. In production it would keep the class.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap, withCasts } from '../syntax/casts.js';
import { wrapperKind } from '../syntax/imports.js';
import { keyOfNode } from '../syntax/names.js';
import { children } from '../syntax/tree.js';
import type { Job } from './job.js';
import { isDevelopment, raw } from './Rewriter.js';

/** The name of the top-level component whose own body holds this call. */
function componentOf(call: NodePath): string | undefined {
  let path: NodePath | null = call.getFunctionParent();
  while (path && wrapperKind(withCasts(path).parentPath!)) path = withCasts(path).parentPath;
  const holder = path?.isFunctionDeclaration() ? path : path && withCasts(path).parentPath;
  const { id } = (holder?.node ?? {}) as { id?: t.Node };
  if (!t.isIdentifier(id) || !/^[A-Z]/.test(id.name)) return undefined;
  const binding = call.scope.getProgramParent().getBinding(id.name);
  const isSetByHand = binding?.referencePaths.some(
    ({ key, parent }) => key === 'object' && keyOfNode(parent) === 'resolver',
  );
  return binding?.path === holder && binding.constant && !isSetByHand ? id.name : undefined;
}

export function exposeResolvers({ survey, rewriter, settings }: Job): void {
  const done = new Set<string>();
  for (const { name, call } of survey.libraryCalls) {
    const [first] = children(call, 'arguments');
    if (!first || (name !== 'useResolvedProps' && name !== 'resolveProps')) continue;
    const resolver = unwrap(first);
    const binding = resolver.isIdentifier() ? resolver.scope.getBinding(resolver.node.name) : undefined;
    const component = binding?.scope.path.isProgram() && componentOf(call);
    if (!component || done.has(component)) continue;
    done.add(component);
    // The catalog tells by its not being enumerable that production will lack it.
    const property = `{ value: ${rewriter.copy<t.Identifier>(resolver).name}, writable: true, configurable: true }`;
    const assignment = t.expressionStatement(raw(`Object.defineProperty(${component}, 'resolver', ${property})`));
    // A circle of imports may not have made the resolver yet, and a component may be frozen.
    const statement = t.tryStatement(t.blockStatement([assignment]), t.catchClause(null, t.blockStatement([])));
    rewriter.tail.push(settings.whole ? statement : t.ifStatement(isDevelopment(), statement));
  }
}
