// Has the hook, `resolveProps` and `restOf` come from the compiled entry, wherever they are given a declaration.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap } from '../../syntax/casts.js';
import type { Chain } from '../../syntax/chains.js';
import { returnsOf } from '../../syntax/returns.js';
import { child, children } from '../../syntax/tree.js';
import type { Job } from '../job.js';
import { ENTRIES, READERS } from '../library.js';
import { noticeAt } from '../notices.js';
import { byMode } from '../Rewriter.js';
import type { LibraryCall } from '../survey.js';
import { constantOf } from '../Tracer.js';
import { chainsOnParameter, isInlineFunction } from './callbacks.js';
import type { Compiler } from './Compiler.js';
import { obstacleOfSource } from './obstacles.js';
import { readerOf } from './uses.js';

/** Whether a configure function can be called in its place: it must always give its resolver back. */
function canBeCalled(configure: NodePath, { tracer }: Job): boolean {
  if (obstacleOfSource(configure, tracer) || configure.scope.getBinding('process')) return false;
  const chains = chainsOnParameter(configure) as Chain[];
  const body = child(configure, 'body');
  const endsInReturn = !body.isBlockStatement() || t.isReturnStatement(body.node.body.at(-1));
  const isResolver = (value: NodePath): boolean => chains.some(({ end, isOpen }) => end === value && !isOpen);
  return endsInReturn && returnsOf(configure).every(isResolver);
}

/** Rewrites the first argument to be a declaration in production, and tells whether it is one. */
function compileSource(source: NodePath, { from }: LibraryCall, compiler: Compiler, job: Job): boolean {
  const { rewriter } = job;
  const bare = compiler.bare(source);
  if (bare) rewriter.change(source, bare);
  if (bare || !isInlineFunction(source) || !canBeCalled(source, job)) return !!bare;
  // The compiler copies the function itself, so the change goes on the call.
  rewriter.change<t.CallExpression>(readerOf(source, job.tracer)!, (written) => {
    const call = written();
    const blank = t.newExpression(rewriter.import('OptionsResolver', from), []);
    call.arguments[0] = byMode(
      t.callExpression(call.arguments[0] as t.Expression, [blank]),
      t.callExpression(compiler.callback(source), [rewriter.call('create')]),
    );
    return call;
  });
  return true;
}

/** Bundlers warn of an import that is left unused, or empty. */
function dropImports(replaced: ReadonlySet<NodePath>, { module, rewriter }: Job): void {
  const isUnused = ({ node, scope }: NodePath<t.ImportDeclaration['specifiers'][number]>): boolean => {
    const uses = scope.getBinding(node.local.name)?.referencePaths ?? [];
    return uses.length > 0 && uses.every((use) => replaced.has(use));
  };
  for (const statement of module.program.get('body')) {
    if (!statement.isImportDeclaration() || !ENTRIES.has(statement.node.source.value)) continue;
    const specifiers = statement.get('specifiers');
    const unused = specifiers.filter(isUnused);
    for (const path of unused.length === specifiers.length ? [statement] : unused) rewriter.change(path, () => []);
  }
}

export function compileReaders(compiler: Compiler, compiled: ReadonlySet<NodePath>, job: Job): void {
  const { survey, tracer, rewriter, kept } = job;
  const replaced = new Set<NodePath>();
  for (const reader of survey.libraryCalls) {
    const { name, call } = reader;
    const [first] = children(call, 'arguments');
    if (!READERS.has(name) || !first) continue;
    const source = unwrap(first);
    if (readerOf(source, tracer) && (compiled.has(source) || compileSource(source, reader, compiler, job))) {
      replaced.add(child(call, 'callee'));
      rewriter.change(child(call, 'callee'), () => rewriter.import(name));
    } else if (!constantOf(source) || !tracer.resolver(source)) {
      kept.push(
        noticeAt(source, `This ${name} brings the class, as its resolver is not one that the plugin compiles.`),
      );
    }
  }
  dropImports(replaced, job);
}
