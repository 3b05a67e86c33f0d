// Writes a chain that has no obstacle as calls of the compiled entry.
import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap } from '../../syntax/casts.js';
import type { Chain, Step } from '../../syntax/chains.js';
import { importedAs } from '../../syntax/imports.js';
import { returnsOf } from '../../syntax/returns.js';
import { children } from '../../syntax/tree.js';
import type { Job } from '../job.js';
import { bareNameOf } from '../library.js';
import { findModule, packageOf } from '../modules.js';
import { pure, type Written } from '../Rewriter.js';
import { constantOf } from '../Tracer.js';
import { chainsOnParameter, isInlineFunction } from './callbacks.js';
import { callsOf } from './calls.js';
import { effectIn, inlineCreation } from './obstacles.js';
import { compileFromPropTypes, isFromPropTypes } from './propTypes.js';

export class Compiler {
  /** The constants that hold the declarations of this module's compiled resolvers. */
  readonly bareNames = new Map<Binding, string>();

  /** The names of resolvers that the chains have used, each with that of its declaration. */
  readonly #bared = new Map<t.Node, t.Node>();

  constructor(private readonly job: Job) {}

  /** The declaration behind a resolver's name, if it can be had without the class. */
  bare(path: NodePath): (() => t.Identifier) | undefined {
    const { module, settings, tracer, rewriter } = this.job;
    const local = this.bareNames.get(constantOf(path)!);
    if (local) return () => t.identifier(local);

    const { from, name = 'default' } = importedAs(path) ?? {};
    const other = from && tracer.start(path) && findModule(from, module.file);
    if (!other || other.isCompiled || !settings.isIncluded?.(other.file)) return undefined;
    const exported = other.exports.get(name);
    // Another package may be left out of the bundle, and be built without the plugin.
    const isOwn = exported && !('from' in exported) && packageOf(other.file) === packageOf(module.file);
    return isOwn && tracer.creationOf(unwrap(exported)) ? () => rewriter.import(bareNameOf(name), from) : undefined;
  }

  /**
   * A chain that makes a resolver, for each mode. A bundler drops production's if nothing uses it. In development a
   * declaration's constant holds a resolver, so that copy names no other resolver's class either.
   */
  creation(chain: Chain, written: Written<t.Expression>, needsNames = true): [t.Expression, t.Expression] {
    const calls = this.#chain(chain, needsNames);
    // In a function, since a bundler takes even the reading of a property for an effect.
    const droppable = pure(t.callExpression(t.arrowFunctionExpression([], calls), []));
    return [written(this.#bared), effectIn(chain, this.job.tracer) ? calls : droppable];
  }

  /** A callback that takes a bare declaration. */
  callback(path: NodePath): t.Expression {
    const chains = chainsOnParameter(path) as Chain[];
    const replaced = new Map<t.Node, t.Node>(chains.map((chain) => [chain.end.node, this.#chain(chain)]));
    for (const value of returnsOf(path)) {
      if (value.node && this.bare(value)) replaced.set(value.node, this.#resolver(value));
    }
    return this.job.rewriter.copy(path, replaced);
  }

  #chain({ start, steps }: Chain, needsNames = true): t.Expression {
    const { rewriter } = this.job;
    const isBlank = start.isNewExpression() || isFromPropTypes(start);
    let code = isFromPropTypes(start)
      ? compileFromPropTypes(start, needsNames, rewriter)
      : isBlank
        ? rewriter.call('create', ...children(start, 'arguments').map((name) => rewriter.copy(name)))
        : this.#resolver(start);
    const argumentOf = (path: NodePath, { method, args }: Step): t.Expression =>
      method === 'setOptions' && path === args[1] ? this.#group(unwrap(path)) : rewriter.copy(path);
    for (const { name, args } of callsOf(steps, isBlank, argumentOf)) code = rewriter.call(name, code, ...args);
    return code;
  }

  #group(source: NodePath): t.Expression {
    if (isInlineFunction(source)) return this.callback(source);
    const chain = inlineCreation(source, this.job.tracer);
    return chain ? this.#chain(chain) : this.#resolver(source);
  }

  #resolver(path: NodePath): t.Expression {
    const bare = this.bare(path);
    if (bare) this.#bared.set(path.node, bare());
    return bare?.() ?? this.job.rewriter.copy(path);
  }
}
