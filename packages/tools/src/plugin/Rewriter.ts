// Collects the changes to a module, and prints it with them. The parsed tree stays as it is, so a piece can stand twice.
import { generate } from '@babel/generator';
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { COMPILED } from './library.js';
import type { Module } from './modules.js';

export interface Output {
  code: string;
  map: { version: number; sources: string[]; sourcesContent?: string[]; names: string[]; mappings: string };
}

/** Makes a node as it would be without the change at hand, and with any `replaced` nodes. */
export type Written<N> = (replaced?: ReadonlyMap<t.Node, t.Node>) => N;

/** Gives what stands in a node's place. */
type Change<N> = (written: Written<N>) => t.Node | t.Node[];

/** Source text where a node is needed. */
export const raw = (text: string): t.Identifier => ({ type: 'Identifier', name: text });

export const pure = <N extends t.Node>(call: N): N => t.addComment(call, 'leading', ' @__PURE__ ');

/** Bundlers replace this exact text. */
export const isDevelopment = (): t.Expression =>
  t.binaryExpression('!==', raw('process.env.NODE_ENV'), t.stringLiteral('production'));

export const byMode = (development: t.Expression, production: t.Expression): t.Expression =>
  t.conditionalExpression(isDevelopment(), development, production);

export const constant = (name: string, value: t.Expression): t.Statement =>
  t.variableDeclaration('const', [t.variableDeclarator(t.identifier(name), value)]);

export class Rewriter {
  /** What goes after the module's imports, and at its end. */
  readonly head: t.Statement[] = [];
  readonly tail: t.Statement[] = [];
  readonly #changes = new Map<t.Node, Change<never>[]>();
  readonly #imports = new Map<string, Map<string, string>>();
  readonly #names = new Set<string>();

  constructor(
    private readonly module: Module,
    private readonly code: string,
  ) {}

  get hasChanges(): boolean {
    return this.#changes.size + this.tail.length > 0;
  }

  /** A later change to the same node goes around an earlier one. */
  change<N extends t.Node = t.Expression>({ node }: NodePath, change: Change<N>): void {
    this.#changes.set(node, [...(this.#changes.get(node) ?? []), change]);
  }

  /** A name that the module has nowhere. It starts as the given one does, as tools know a hook by that. */
  newName(stem: string): string {
    let name = `${stem.replace(/[^\w$]/g, '_')}$`;
    while (this.#names.has(name) || this.code.includes(name)) name += '$';
    this.#names.add(name);
    return name;
  }

  import(name: string, from = COMPILED): t.Identifier {
    const locals = this.#imports.get(from) ?? this.#imports.set(from, new Map()).get(from)!;
    return t.identifier(locals.get(name) ?? locals.set(name, this.newName(name)).get(name)!);
  }

  /** A call of one of the functions that the library has for the plugin. */
  call(name: string, ...args: (t.Expression | t.SpreadElement)[]): t.CallExpression {
    return t.callExpression(this.import(name), args);
  }

  /** A copy of a piece of the module, with its changes and any `replaced` nodes. */
  copy<N extends t.Node = t.Expression>({ node }: NodePath, replaced?: ReadonlyMap<t.Node, t.Node>): N {
    return this.#copy(node, replaced) as N;
  }

  #copy(node: t.Node, replaced?: ReadonlyMap<t.Node, t.Node>, count?: number): t.Node | t.Node[] {
    if (replaced?.has(node)) return replaced.get(node)!;
    const changes = this.#changes.get(node) ?? [];
    const turn = (count ?? changes.length) - 1;
    if (turn >= 0) return changes[turn]!((others = replaced) => this.#copy(node, others, turn) as never);

    // A comment hangs on the nodes at both of its sides, and is printed once for each object.
    const leadingComments = node.leadingComments?.map((comment) => ({ ...comment }));
    const copy: Record<string, unknown> = { ...node, leadingComments, trailingComments: undefined };
    for (const key of t.VISITOR_KEYS[node.type]!) {
      const value = copy[key] as t.Node | (t.Node | null)[] | null | undefined;
      if (Array.isArray(value)) copy[key] = value.flatMap((item) => (item ? this.#copy(item, replaced) : [item]));
      else if (value) copy[key] = this.#copy(value, replaced);
    }
    return copy as unknown as t.Node;
  }

  /** Lines keep their numbers, for what reads them after this with no source map. */
  print(inputSourceMap?: object): Output {
    const program = this.copy<t.Program>(this.module.program);
    const imports = [...this.#imports].map(([from, locals]) =>
      t.importDeclaration(
        [...locals].map(([name, local]) => t.importSpecifier(t.identifier(local), t.identifier(name))),
        t.stringLiteral(from),
      ),
    );
    program.body.push(...this.tail);
    const firstStatement = program.body.findIndex((node) => !t.isImportDeclaration(node));
    program.body.splice(firstStatement < 0 ? program.body.length : firstStatement, 0, ...imports, ...this.head);
    const options = { retainLines: true, sourceMaps: true, sourceFileName: this.module.file, inputSourceMap };
    const { code, map } = generate(program, options, this.code);
    return { code, map: map! };
  }
}
