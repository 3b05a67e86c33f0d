// Writes each resolver twice: as it was for development, and as plain calls for production. The app's bundler keeps one.
import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap, withCasts } from '../../syntax/casts.js';
import type { Chain } from '../../syntax/chains.js';
import { importedAs } from '../../syntax/imports.js';
import { child, children } from '../../syntax/tree.js';
import type { Job } from '../job.js';
import { bareNameOf, type Entry } from '../library.js';
import { noticeAt } from '../notices.js';
import { byMode, constant, pure, raw, type Written } from '../Rewriter.js';
import { constantOf } from '../Tracer.js';
import { isValueUse } from './callbacks.js';
import { compileReaders } from './compileReaders.js';
import { Compiler } from './Compiler.js';
import { effectIn, obstacleOf, type Obstacle } from './obstacles.js';
import { compileReports, compileValidators, isReport, withoutNames } from './propTypes.js';
import { compileProvider } from './provider.js';
import { readerOf } from './uses.js';

interface Holder {
  binding: Binding;
  statement: NodePath;
}

/** The constant that a chain is the value of, if it has a statement to itself. */
function holderOf({ end }: Chain): Holder | undefined {
  const declarator = withCasts(end).parentPath!;
  const binding = declarator.isVariableDeclarator() ? constantOf(child(declarator, 'id')) : undefined;
  if (!binding || children(declarator.parentPath!, 'declarations').length > 1) return undefined;
  const statement =
    declarator.parentPath!.key === 'declaration' ? declarator.parentPath!.parentPath! : declarator.parentPath!;
  return statement.inList ? { binding, statement } : undefined;
}

/** The class over a declaration. The root entry's runs the written chain too, for `resolve` and `validate`. */
function wrap({ rewriter }: Job, entry: Entry, declaration: t.Expression, written: () => t.Expression): t.Expression {
  if (entry === 'lite') return pure(rewriter.call('toLiteResolver', declaration));
  // A copy of its own: Turbopack would keep what a function imports, if development's branch called it too.
  return pure(rewriter.call('toResolver', declaration, t.arrowFunctionExpression([], written())));
}

function compileCreation(chain: Chain, entry: Entry, compiler: Compiler, job: Job): Obstacle | undefined {
  const { rewriter, tracer } = job;
  if (chain.isOpen) return { at: chain.end, reason: 'it lacks its `end()`' };
  if (chain.end.scope.getBinding('process')) return { at: chain.end, reason: '`process` is a variable of this file' };
  const obstacle = obstacleOf(chain, tracer);
  if (obstacle) return obstacle;

  const holder = holderOf(chain);
  const uses = holder?.binding.referencePaths.filter((use) => isValueUse(use) || use.isExportDeclaration()) ?? [
    chain.end,
  ];
  const effect = effectIn(chain, tracer);
  if (uses.length && uses.every(isReport) && !effect) {
    rewriter.change(chain.end, (written) => byMode(written(), raw('undefined')));
  } else if (uses.every((use) => readerOf(use, tracer))) {
    if (holder) compiler.bareNames.set(holder.binding, holder.binding.identifier.name);
    const nameless = withoutNames(chain, uses);
    rewriter.change(chain.end, (written) => byMode(...compiler.creation(nameless ?? chain, written, !nameless)));
  } else if (effect && entry === 'root') {
    const advice = 'Put it in a constant, or mark it `/* @__PURE__ */`';
    return { at: effect, reason: `this may have effects, and would run twice. ${advice}` };
  } else if (holder) split(chain, holder, entry, compiler, job);
  else {
    rewriter.change(chain.end, (written) => {
      const [development, production] = compiler.creation(chain, written);
      return byMode(development, wrap(job, entry, production, written));
    });
  }
}

/** Gives the declaration a constant of its own. The name stays the class's, which a bundler drops unless it is needed. */
function split(chain: Chain, { binding, statement }: Holder, entry: Entry, compiler: Compiler, job: Job): void {
  const { rewriter } = job;
  const bare = rewriter.newName(binding.identifier.name);
  compiler.bareNames.set(binding, bare);
  rewriter.change<t.Statement>(statement, (writtenStatement) => {
    const written: Written<t.Expression> = (replaced) => rewriter.copy(chain.end, replaced);
    const declaration = constant(bare, byMode(...compiler.creation(chain, written)));
    const resolver = byMode(t.identifier(bare), wrap(job, entry, t.identifier(bare), written));
    return [declaration, writtenStatement(new Map([[chain.end.node, resolver]]))];
  });
}

/** Other modules import these, and cannot know whether the chain was compiled. So one that was not has its export too. */
function exportDeclarations(compiler: Compiler, { module, tracer, rewriter }: Job): void {
  for (const [name, exported] of module.exports) {
    const path = 'from' in exported ? undefined : unwrap(exported);
    if (!path || !tracer.creationOf(path)) continue;
    const binding = constantOf(path)!;
    const local = t.identifier(compiler.bareNames.get(binding) ?? binding.identifier.name);
    rewriter.tail.push(t.exportNamedDeclaration(null, [t.exportSpecifier(local, t.identifier(bareNameOf(name)))]));
  }
}

/** Lists the places that need the class of a compiled resolver. An export does so only in an app that imports it. */
function listEscapes(compiler: Compiler, compiled: ReadonlySet<NodePath>, { survey, tracer, kept }: Job): void {
  const uses = [...compiler.bareNames.keys()].flatMap(({ referencePaths }) => referencePaths.filter(isValueUse));
  const unnamed = survey.creations
    .filter(({ chain }) => compiled.has(chain.end) && !holderOf(chain))
    .map(({ chain }) => chain.end);
  for (const use of [...uses, ...unnamed]) {
    if (use.findParent((outer) => compiled.has(outer)) || readerOf(use, tracer) || /^Export/.test(use.parent.type))
      continue;
    kept.push(noticeAt(use, 'This use of the resolver needs its class.'));
  }
}

export function compileModule(job: Job): void {
  const { survey, rewriter, kept } = job;
  const compiler = new Compiler(job);
  const groups = new Set(
    survey.creations.flatMap(({ chain }) =>
      chain.steps.filter(({ method }) => method === 'setOptions').flatMap(({ args }) => args.map(unwrap)),
    ),
  );
  const compiled = new Set<NodePath>();
  for (const { chain, base } of survey.creations) {
    // A group that is made in place goes with its parent.
    if (!base || groups.has(chain.end)) continue;
    const obstacle = compileCreation(chain, base.entry, compiler, job);
    if (obstacle) kept.push(noticeAt(obstacle.at, `The resolver stays as written: ${obstacle.reason}.`));
    else compiled.add(chain.end);
    const { start } = chain;
    if (!obstacle && importedAs(start) && !compiler.bare(start)) {
      kept.push(
        noticeAt(start, 'This brings the class. Import it from the file that declares it, in the same package.'),
      );
    }
  }
  compileReaders(compiler, compiled, job);
  compileReports(job);
  compileValidators(job);
  compileProvider(job);
  exportDeclarations(compiler, job);
  listEscapes(compiler, compiled, job);
  for (const { name, call } of survey.libraryCalls)
    if (name === 'withOptions') rewriter.change(call, (written) => pure(written()));
}
