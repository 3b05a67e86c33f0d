import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { endOf, startOf } from '../../syntax/ranges.js';
import type { Editor } from './Editor.js';

/** Makes a statement the first of a function. `print` gets its indentation, and gives it with no semicolon. */
export function prependStatement(fn: NodePath, print: (indent: string) => string, editor: Editor): void {
  const node = fn.node as t.Function;
  const { eol, semicolon } = editor.style;
  if (!t.isBlockStatement(node.body)) return giveBlock(node, print, editor);

  const {
    body: [first],
    directives,
  } = node.body;
  const outer = editor.indentAt(startOf(node.body));
  const after = directives.length > 0 ? endOf(directives.at(-1)!) : startOf(node.body) + 1;
  const lineEnd = editor.endOfLine(after);
  const indent = first && lineEnd !== undefined ? editor.indentAt(startOf(first)) : outer + editor.style.indent;
  const text = print(indent);

  if (lineEnd !== undefined) {
    const needsGap = text.includes('\n') && /^\r?\n[ \t]*\S/.test(editor.code.slice(lineEnd, lineEnd + 200));
    editor.insert(lineEnd, eol + indent + editor.guarded(text + semicolon, lineEnd) + (needsGap ? eol : ''));
  } else if (first || directives.length > 0) {
    editor.insert(after, `${editor.code[after - 1] === '{' || semicolon ? '' : ';'} ${text};`);
  } else {
    editor.insert(after, eol + indent + text + semicolon + eol + outer);
  }
}

/** Turns `=> value` into `=> { statement; return value; }`. */
function giveBlock(arrow: t.Function, print: (indent: string) => string, editor: Editor): void {
  const { eol, semicolon } = editor.style;
  const start = (arrow.body.extra?.parenStart as number | undefined) ?? startOf(arrow.body);
  const arrowEnd = endOfArrowToken(arrow, start, editor);
  const outer = editor.indentAt(arrowEnd);
  const indent = outer + editor.style.indent;
  const statement = print(indent) + semicolon;

  const lines = [
    statement + (statement.includes('\n') ? eol : ''),
    ...editor.commentsIn(arrowEnd, start).map((comment) => editor.moved(startOf(comment), endOf(comment), indent)),
    'return ',
  ];
  editor.replace(arrowEnd, start, ` {${eol}${indent}${lines.join(eol + indent)}`);
  const old = editor.indentAt(start);
  if (indent.startsWith(old)) editor.indentLines(start, endOf(arrow), indent.slice(old.length));
  editor.insert(endOf(arrow), `${semicolon}${eol}${outer}}`);
}

function endOfArrowToken(arrow: t.Function, bodyStart: number, editor: Editor): number {
  const comments = editor.commentsIn(startOf(arrow), bodyStart);
  let at = editor.code.lastIndexOf('=>', bodyStart - 1);
  while (comments.some((comment) => startOf(comment) <= at && at < endOf(comment)))
    at = editor.code.lastIndexOf('=>', at - 1);
  return at + 2;
}
