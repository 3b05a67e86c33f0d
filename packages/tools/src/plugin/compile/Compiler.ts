// Writes a chain that has no obstacle as calls of the compiled entry.
import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap } from '../../syntax/casts.js';
import type { Chain, Step } from '../../syntax/chains.js';
import { importedAs } from '../../syntax/imports.js';
import { children } from '../../syntax/tree.js';
import type { Job } from '../job.js';
import { bareNameOf } from '../library.js';
import { findModule, packageOf } from '../modules.js';
import { pure } from '../Rewriter.js';
import { constantOf } from '../Tracer.js';
import { chainsOnParameter, isInlineFunction, returnsOf } from './callbacks.js';
import { callsOf } from './calls.js';
import { effectIn, inlineCreation } from './obstacles.js';
import { compileFromPropTypes, isFromPropTypes } from './propTypes.js';

export class Compiler {
  /** The constants that hold the declarations of this module's compiled resolvers. */
  readonly bareNames = new Map<Binding, string>();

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

  /** A chain that makes a resolver, which a bundler drops if nothing uses it. */
  creation(chain: Chain, needsNames = true): t.Expression {
    const calls = this.#chain(chain, needsNames);
    // In a function, since a bundler takes even the reading of a property for an effect.
    return effectIn(chain, this.job.tracer) ? calls : pure(t.callExpression(t.arrowFunctionExpression([], calls), []));
  }

  /** A callback that takes a bare declaration. */
  callback(path: NodePath): t.Expression {
    const chains = chainsOnParameter(path) as Chain[];
    const replaced = new Map<t.Node, t.Node>(chains.map((chain) => [chain.end.node, this.#chain(chain)]));
    for (const value of returnsOf(path)) {
      const bare = value.node && this.bare(value);
      if (bare) replaced.set(value.node, bare());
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
    return this.bare(path)?.() ?? this.job.rewriter.copy(path);
  }
}
