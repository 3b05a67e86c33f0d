import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { keyOf } from '../../syntax/names.js';
import { endOf, startOf } from '../../syntax/ranges.js';
import { children } from '../../syntax/tree.js';
import { printComment } from './chain.js';
import type { Editor } from './Editor.js';

/** One entry of an object or array literal, with the comments around it. */
export interface Entry {
  path: NodePath;
  /** Absent for a spread or a computed key. */
  name: string | undefined;
  doc: t.Comment | undefined;
  /** The other comments above it. */
  above: t.Comment[];
  /** The comments after it on its line. */
  beside: t.Comment[];
}

export interface Entries {
  entries: Entry[];
  /** The comments below the last entry. */
  below: t.Comment[];
}

export function entriesOf(literal: NodePath, editor: Editor): Entries {
  const entries: Entry[] = [];
  let position = startOf(literal.node);

  function commentsUpTo(end: number, nextLine?: number): t.Comment[] {
    const comments = editor.commentsIn(position, end);
    const last = entries.at(-1);
    const lastLine = last?.path.node.loc!.end.line;
    const isBeside = ({ loc }: t.Comment): boolean => loc!.start.line === lastLine && lastLine !== nextLine;
    last?.beside.push(...comments.filter(isBeside));
    return comments.filter((comment) => !isBeside(comment));
  }

  for (const path of children(literal, literal.isArrayExpression() ? 'elements' : 'properties')) {
    const comments = commentsUpTo(startOf(path.node), path.node.loc!.start.line);
    const name = literal.isArrayExpression() ? undefined : keyOf(path);
    const doc = name === undefined ? undefined : comments.findLast(isDoc);
    const above = comments.filter(
      (each, index) => each !== doc && !(doc && comments[index + 1] === doc && isLintExcuse(each)),
    );
    entries.push({ path, name, doc, above, beside: [] });
    position = endOf(path.node);
  }
  return { entries, below: commentsUpTo(endOf(literal.node)) };
}

function isDoc({ type, value }: t.Comment): boolean {
  return type === 'CommentBlock' && /^\*(?!\*)/.test(value) && /[^\s*]/.test(value);
}

/** A doc comment's text. Lines that were only wrapped are joined; paragraphs, lists, tags and code keep theirs. */
export function infoOf({ value }: t.Comment): string {
  const lines = value
    .replace(/\*+$/, '')
    .split(/\r\n?|\n/)
    .map((line) => line.replace(/^\s*(\*\s?)?/, '').trimEnd());
  let text = '';
  let isCode = false;
  let isOpen = false;
  for (const line of lines) {
    const isFence = line.trimStart().startsWith('```');
    const continues: boolean = isOpen && !isCode && !isFence && /^(?![-*+] |\d+\. |[@|#>])\S/.test(line.trimStart());
    text += continues ? ` ${line.trimStart()}` : `\n${line}`;
    if (isFence) isCode = !isCode;
    else if (line.startsWith('@')) isCode = line.startsWith('@example');
    isOpen = line !== '' && !isFence;
  }
  return text.trim();
}

/** Whether a comment only excuses the line of `propTypes` code that it stands at, and so goes with it. */
export function isExcuse({ value }: t.Comment): boolean {
  return /^\s*(eslint-disable-(next-)?line\s+(react\/[\w-]+,?\s*)+$|@ts-(ignore|expect-error)|\$FlowFixMe|remove-proptypes\s*$)/.test(
    value,
  );
}

/** Whether a comment turns a lint rule off for one line. */
export const isLintExcuse = ({ value }: t.Comment): boolean => /^\s*eslint-disable-(next-)?line/.test(value);

/** A literal with a line for each of these entries, and their comments but for doc comments. `more` is a last item. */
export function printEntries(
  { entries, below }: Entries,
  brackets: '{}' | '[]',
  indent: string,
  editor: Editor,
  more?: string,
): string {
  const { eol, listComma } = editor.style;
  const inner = indent + editor.style.indent;
  const print = (comment: t.Comment): string => printComment(comment, inner, editor);
  const lines = entries.flatMap(({ path: { node }, above, beside }, index) => [
    ...above.map(print),
    [
      editor.moved(startOf(node), endOf(node), inner) + (more || index < entries.length - 1 ? ',' : listComma),
      ...beside.map(print),
    ].join(' '),
  ]);
  const all = [...lines, ...below.map(print), ...(more ? [more + listComma] : [])];
  return `${brackets[0]}${eol}${inner}${all.join(eol + inner)}${eol}${indent}${brackets[1]}`;
}
