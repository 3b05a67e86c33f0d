import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { importedAs, LIBRARY } from '../../syntax/imports.js';
import { endOf, startOf } from '../../syntax/ranges.js';
import { child, children } from '../../syntax/tree.js';
import { takeName } from '../names.js';
import type { Source } from '../project/source.js';
import type { Editor } from './Editor.js';
import { quoted } from './style.js';

const ENTRIES = {
  OptionsResolver: LIBRARY,
  resolveProps: LIBRARY,
  useResolvedProps: LIBRARY,
  fromPropTypes: `${LIBRARY}/prop-types`,
  propsOf: `${LIBRARY}/prop-types`,
  reportProps: `${LIBRARY}/prop-types`,
};

type ExportName = keyof typeof ENTRIES;

/** The library's exports that a file's new code uses. */
export class Imports {
  readonly #added = new Map<ExportName, string>();

  constructor(
    private readonly source: Source,
    private readonly taken: Map<string, number>,
  ) {}

  /** The name that an export has in this file. */
  use(name: ExportName): string {
    if (!this.#added.has(name)) {
      const present = this.#declarationOf(ENTRIES[name])?.specifiers.find(
        (each) => t.isImportSpecifier(each) && each.importKind !== 'type' && t.isIdentifier(each.imported, { name }),
      );
      if (present) return present.local.name;
      this.#added.set(name, takeName(this.taken, name, `${name}_`));
    }
    return this.#added.get(name)!;
  }

  write(editor: Editor): void {
    const { eol } = editor.style;
    const statements: string[] = [];
    for (const entry of new Set(Object.values(ENTRIES))) {
      const names = (Object.keys(ENTRIES) as ExportName[]).filter(
        (name) => ENTRIES[name] === entry && this.#added.has(name),
      );
      if (names.length === 0) continue;
      const last = this.#declarationOf(entry)?.specifiers.at(-1);
      if (last) editor.insert(endOf(last), `, ${this.#list(names)}`);
      else statements.push(this.#statement(names, entry, editor));
    }
    if (statements.length === 0) return;

    const { program } = this.source.ast;
    const text = statements.join(eol);
    const previous = this.#neighbour()?.node ?? program.directives.at(-1);
    if (previous) return editor.insertAfter(previous, text, t.isDirective(previous));
    const [first] = program.body as [t.Statement];
    editor.insert(startWithItsComments(first), text + eol + (t.isImportDeclaration(first) ? '' : eol));
  }

  #list(names: ExportName[]): string {
    const as = this.#isCommonJs() ? ': ' : ' as ';
    return names.map((name) => (this.#added.get(name) === name ? name : name + as + this.#added.get(name))).join(', ');
  }

  #statement(names: ExportName[], entry: string, { style }: Editor): string {
    const list = `{${style.braceSpace}${this.#list(names)}${style.braceSpace}}`;
    const from = quoted(entry, style);
    return (this.#isCommonJs() ? `const ${list} = require(${from})` : `import ${list} from ${from}`) + style.semicolon;
  }

  #isCommonJs(): boolean {
    const { ast, program, file } = this.source;
    if (file.endsWith('.cjs')) return true;
    return (
      ast.program.sourceType === 'script' &&
      ['require', 'module', 'exports'].some((name) => program.scope.hasGlobal(name))
    );
  }

  #declarationOf(entry: string): t.ImportDeclaration | undefined {
    return this.source.ast.program.body
      .filter((node) => t.isImportDeclaration(node))
      .find(
        (node) =>
          node.source.value === entry && node.importKind !== 'type' && t.isImportSpecifier(node.specifiers.at(-1)),
      );
  }

  /** The import that ours follow: that of `prop-types`, or else the last of a package. */
  #neighbour(): NodePath | undefined {
    const body = children(this.source.program, 'body');
    // A `require` below the first use would come too late.
    const firstCode = body.findIndex((statement) => importOf(statement) === undefined);
    const imports = firstCode < 0 || !this.#isCommonJs() ? body : body.slice(0, firstCode);
    return (
      imports.find((statement) => importOf(statement) === 'prop-types') ??
      imports.findLast((statement) => /^(@\w|\w)/.test(importOf(statement) ?? ''))
    );
  }
}

function importOf(statement: NodePath): string | undefined {
  if (statement.isImportDeclaration()) return statement.node.source.value;
  const value = statement.isVariableDeclaration() ? child(statement, 'declarations.0.init') : undefined;
  return value?.isCallExpression() ? importedAs(value)?.from : undefined;
}

/** Where a statement starts, with the comments right above it that are no header of the file. */
export function startWithItsComments(statement: t.Node): number {
  let top: t.Node | t.Comment = statement;
  for (const comment of (statement.leadingComments ?? []).toReversed()) {
    const isHeader = /@(flow|jsx|ts-(no)?check|license|\w+-environment)|copyright|eslint-disable(?!-)|^\/ </i.test(
      comment.value,
    );
    if (isHeader || comment.loc!.end.line < top.loc!.start.line - 1) break;
    top = comment;
  }
  return startOf(top);
}
