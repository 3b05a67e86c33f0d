// Tells a resolver by where it comes from, which must be an import of the library.
import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { unwrap } from '../syntax/casts.js';
import { chainEndingIn, namesOf, type Chain } from '../syntax/chains.js';
import { importedAs, type Imported } from '../syntax/imports.js';
import { child } from '../syntax/tree.js';
import { isFromPropTypes } from './compile/propTypes.js';
import { ENTRIES, READERS, type Entry } from './library.js';
import { findModule, moduleOf, type Module } from './modules.js';

export interface LibraryExport {
  readonly entry: Entry;
  readonly name: string;
  /** The specifier of its entry. */
  readonly from: string;
}

export interface Traced {
  readonly entry: Entry;
  /** The options that its chains name, so far as they are written out. */
  readonly names: readonly string[];
}

/** Only these are followed through a project's own re-exports: to follow every call would parse every file. */
const FOLLOWED = new Set(['OptionsResolver', ...READERS]);

/** The constant that a name stands for, if it has a value of its own. */
export function constantOf(path: NodePath): Binding | undefined {
  const binding = path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined;
  const node = binding?.path.node;
  return binding?.constant && t.isVariableDeclarator(node) && t.isIdentifier(node.id) && node.init
    ? binding
    : undefined;
}

/** Whether a chain makes a resolver, and does not change one that was there. */
export const isCreation = ({ start, steps }: Chain): boolean =>
  start.isNewExpression() || isFromPropTypes(start) || steps[0]?.method === 'extend';

export class Tracer {
  /** The other files that were asked. */
  readonly files = new Set<string>();
  readonly #traced = new Map<t.Node, Traced | undefined>();

  /** Which export of the library an expression is. */
  library(path: NodePath): LibraryExport | undefined {
    const imported = importedAs(path);
    const isWorthIt = imported?.name && (ENTRIES.has(imported.from) || FOLLOWED.has(imported.name));
    const origin = isWorthIt ? this.#follow(imported, moduleOf(path)) : undefined;
    return origin && 'entry' in origin ? origin : undefined;
  }

  /** What is known of an expression, if it is a resolver. */
  resolver(path: NodePath): Traced | undefined {
    if (this.#traced.has(path.node)) return this.#traced.get(path.node);
    // An entry in the meantime ends a circle.
    this.#traced.set(path.node, undefined);
    const chain = chainEndingIn(path);
    const base = chain && !chain.isOpen ? this.start(chain.start) : undefined;
    const names = chain?.steps.flatMap(namesOf).filter((name) => name !== undefined) ?? [];
    return this.#traced.set(path.node, base && { ...base, names: [...base.names, ...names] }).get(path.node);
  }

  /** The same for what a chain starts with. */
  start(path: NodePath): Traced | undefined {
    if (path.isNewExpression()) {
      const { name, entry } = this.library(child(path, 'callee')) ?? {};
      return name === 'OptionsResolver' ? { entry: entry!, names: [] } : undefined;
    }
    if (isFromPropTypes(path)) return { entry: 'root', names: [] };
    const imported = importedAs(path);
    const origin = imported ? this.#follow(imported, moduleOf(path)) : path;
    if (!origin || 'entry' in origin) return undefined;
    const constant = constantOf(origin);
    if (constant) return this.resolver(child(constant.path, 'init'));
    return origin === path ? undefined : this.resolver(origin);
  }

  /** The chain that makes the constant of this name, if it makes a resolver. */
  creationOf(name: NodePath): Chain | undefined {
    const constant = constantOf(name);
    const init = constant && child(constant.path, 'init');
    const chain = init && this.resolver(init) && chainEndingIn(init);
    return chain && isCreation(chain) ? chain : undefined;
  }

  /** Where an import leads: to the library, or to a module's own name or expression. */
  #follow(
    { from, name = 'default' }: Imported,
    importer: Module,
    seen = new Set<string>(),
  ): LibraryExport | NodePath | undefined {
    const entry = ENTRIES.get(from);
    if (entry) return { entry, name, from };
    const module = findModule(from, importer.file);
    if (!module || seen.has(`${name} ${module.file}`)) return undefined;
    seen.add(`${name} ${module.file}`);

    const own = module.exports.get(name);
    const imported = own && ('from' in own ? own : importedAs(own));
    let origin = imported ? this.#follow(imported, module, seen) : own && unwrap(own as NodePath);
    for (const star of own || name === 'default' ? [] : module.stars) {
      if (!ENTRIES.has(star) || FOLLOWED.has(name)) origin ??= this.#follow({ from: star, name }, module, seen);
    }
    if (origin) this.files.add(module.file);
    return origin;
  }
}
