import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { reactName } from '../../syntax/imports.js';
import { child } from '../../syntax/tree.js';
import { sourceOf, type Source } from '../project/source.js';

/** The hooks that React has on the server too. */
const SERVER_HOOKS = /^use(Id|Memo|Callback|DebugValue)?$/;

const hasDirective = ({ ast }: Source, text: string): boolean =>
  ast.program.directives.some(({ value }) => value.value === text);

/** Whether a file shows that its project has server components. */
export function tellsOfServer(source: Source): boolean {
  const importsMarker = source.ast.program.body.some(
    (node) =>
      t.isImportDeclaration(node) && /^((server|client)-only|next\/(headers|navigation))$/.test(node.source.value),
  );
  const isRoute = /(^|\/)app\/(.*\/)?(page|layout)\.[jt]sx?$/.test(source.file);
  return importsMarker || isRoute || hasDirective(source, 'use client') || hasDirective(source, 'use server');
}

/** Whether a function could be a server component. A hook of another's may work there, so only React's rule it out. */
export function mayRenderOnServer(fn: NodePath): boolean {
  const source = sourceOf(fn);
  const isClientHook = (call: NodePath): boolean => {
    const name = reactName(child(call, 'callee')) ?? '';
    return name.startsWith('use') && !SERVER_HOOKS.test(name);
  };
  return (
    !hasDirective(source, 'use client') &&
    !source.calls.some((call) => call.getFunctionParent() === fn && isClientHook(call))
  );
}
