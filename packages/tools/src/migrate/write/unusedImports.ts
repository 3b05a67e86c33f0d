import * as t from '@babel/types';
import { importedAs } from '../../syntax/imports.js';
import { parse } from '../../syntax/parse.js';
import { endOf, startOf } from '../../syntax/ranges.js';
import { namesIn } from '../names.js';
import type { Source } from '../project/source.js';
import { Editor } from './Editor.js';
import { isExcuse, isLintExcuse } from './entries.js';
import type { Style } from './style.js';

/**
 * Removes the imports that `source` used and its new `code` does not. `before` counts the names in `source`.
 *
 * @throws {ParseError} if the new code does not parse.
 */
export function removeUnusedImports(code: string, source: Source, before: Map<string, number>, style: Style): string {
  const ast = parse(code, source.file);
  const now = namesIn(ast.program);
  const isUnused = (name: t.Node | null | undefined): boolean =>
    t.isIdentifier(name) && now.get(name.name) === 1 && (before.get(name.name) ?? 0) > 1;
  const isFromPropTypes = (name: t.Node): boolean => {
    const [use] = (t.isIdentifier(name) && source.program.scope.getBinding(name.name)?.referencePaths) || [];
    return use !== undefined && importedAs(use)?.from === 'prop-types';
  };

  const editor = new Editor(code, ast, style);
  let hasRemovedVariable = false;
  for (const statement of ast.program.body) {
    if (t.isImportDeclaration(statement)) {
      // JSX may need `React` with no mention of it.
      const unused = statement.specifiers.filter(({ local }) => isUnused(local) && local.name !== 'React');
      removeSpecifiers(statement, unused, editor);
    } else if (t.isVariableDeclaration(statement)) {
      const isGone = (name: t.Node): boolean => isUnused(name) && isFromPropTypes(name);
      hasRemovedVariable = removeVariables(statement, isGone, editor) || hasRemovedVariable;
    }
  }
  // `const { string } = PropTypes` may have been the last use of the import.
  return hasRemovedVariable ? removeUnusedImports(editor.toString(), source, before, style) : editor.toString();
}

function removeSpecifiers(statement: t.ImportDeclaration, unused: t.Node[], editor: Editor): void {
  const { specifiers } = statement;
  if (unused.length === 0) return;
  if (unused.length === specifiers.length) return removeStatement(statement, editor);

  const [first] = specifiers as [t.Node];
  const named = specifiers.filter((each) => t.isImportSpecifier(each));
  const { code } = editor;
  if (named.length > 0 && named.every((each) => unused.includes(each))) {
    return editor.replace(endOf(first), code.indexOf('}', endOf(named.at(-1)!)) + 1, '');
  }
  if (!t.isImportSpecifier(first) && unused.includes(first)) {
    editor.replace(startOf(first), endOf(first) + /^\s*,\s*/.exec(code.slice(endOf(first)))![0].length, '');
  }
  removeItems(named, unused, editor);
}

function removeVariables(statement: t.VariableDeclaration, isGone: (name: t.Node) => boolean, editor: Editor): boolean {
  const isEntryGone = (entry: t.Node): boolean => t.isObjectProperty(entry) && isGone(entry.value);
  const entriesOf = ({ id }: t.VariableDeclarator): t.Node[] => (t.isObjectPattern(id) ? id.properties : [id]);
  const goneOf = (each: t.VariableDeclarator): t.Node[] =>
    entriesOf(each).filter((entry) => isGone(entry) || isEntryGone(entry));

  const touched = statement.declarations.filter((each) => goneOf(each).length > 0);
  const emptied = touched.filter((each) => goneOf(each).length === entriesOf(each).length);
  if (emptied.length === statement.declarations.length) removeStatement(statement, editor);
  else removeItems(statement.declarations, emptied, editor);
  for (const each of touched) if (!emptied.includes(each)) removeItems(entriesOf(each), goneOf(each), editor);
  return touched.length > 0;
}

/** Removes some, but not all, items of a list that commas separate. */
function removeItems(items: t.Node[], gone: t.Node[], editor: Editor): void {
  const lastKept = items.findLastIndex((item) => !gone.includes(item));
  for (const [index, item] of items.entries()) {
    if (!gone.includes(item)) continue;
    if (index < lastKept) editor.replace(startOf(item), startOf(items[index + 1]!), '');
    else editor.replace(endOf(items[index - 1]!), endOf(item), '');
  }
}

function removeStatement(statement: t.Node, editor: Editor): void {
  editor.remove(startOf(statement), editor.endOf(statement));
  removeExcuses(statement, editor);
}

/** Removes the comments that only excuse the first line of a statement that goes. */
export function removeExcuses({ loc, leadingComments, trailingComments }: t.Node, editor: Editor): void {
  const above = (leadingComments ?? []).filter(
    (each) => each.loc!.end.line === loc!.start.line - 1 && !/disable-line/.test(each.value),
  );
  const beside = (trailingComments ?? []).filter((each) => each.loc!.start.line === loc!.end.line);
  for (const comment of [...above, ...beside]) {
    if (isExcuse(comment) || isLintExcuse(comment)) editor.remove(startOf(comment), endOf(comment));
  }
}
