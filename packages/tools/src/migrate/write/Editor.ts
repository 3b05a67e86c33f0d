import * as t from '@babel/types';
import MagicString from 'magic-string';
import { endOf, startOf } from '../../syntax/ranges.js';
import type { Style } from './style.js';

type Range = [start: number, end: number];

/** What may follow a statement on its line: space and comments. */
const REST_OF_LINE = /(?:[ \t]|\/\/[^\r\n]*|\/\*(?:(?!\*\/).)*\*\/)*(?=\r?\n|$)/y;

/** Collects changes to a file by their places in its original text, and leaves all else byte for byte. */
export class Editor {
  readonly #replacements: [...Range, text: string][] = [];
  readonly #insertions: [at: number, text: string][] = [];
  readonly #removals: Range[] = [];
  /** Templates and strings that span lines, whose indentation is part of their value. */
  #verbatim: Range[] | undefined;

  constructor(
    readonly code: string,
    readonly ast: t.File,
    readonly style: Style,
  ) {}

  replace(start: number, end: number, text: string): void {
    if (start === end) this.insert(start, text);
    else this.#replacements.push([start, end, text]);
  }

  insert(at: number, text: string): void {
    this.#insertions.push([at, text]);
  }

  /** Removes a range, with its lines if it has them to itself, and with a blank line that would be one too many. */
  remove(start: number, end: number): void {
    this.#removals.push([start, end]);
  }

  isRemoved(node: t.Node): boolean {
    return this.#removals.some(([start, end]) => start <= startOf(node) && startOf(node) < end);
  }

  /** Puts lines after the one that ends a statement. With `isApart`, blank lines set them off. */
  insertAfter(statement: t.Node, text: string, isApart = false): void {
    const { eol } = this.style;
    const indent = this.indentAt(startOf(statement));
    const end = this.endOf(statement);
    const lineEnd = this.endOfLine(end);
    if (lineEnd === undefined) return this.insert(end, `${eol}${indent}${text}${text.endsWith(';') ? '' : ';'}`);
    const gap = isApart ? eol : '';
    const isFollowed = /^\r?\n[ \t]*[^\s}]/.test(this.code.slice(lineEnd, lineEnd + 200));
    this.insert(lineEnd, `${gap}${eol}${indent}${this.guarded(text, lineEnd)}${isFollowed ? gap : ''}`);
  }

  /** Ends a new statement with a semicolon, if the code after `at` would otherwise continue it. */
  guarded(text: string, at: number): string {
    const next = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*(.?)/y;
    next.lastIndex = at;
    return /[;}]$/.test(text) || !/[([`+\-/<]/.test(next.exec(this.code)![1]!) ? text : `${text};`;
  }

  /** Where a statement ends, short of a semicolon that opens the next line. */
  endOf(statement: t.Node): number {
    const text = this.code.slice(startOf(statement), endOf(statement));
    return /\n[ \t]*;$/.test(text.slice(-200))
      ? startOf(statement) + text.slice(0, -1).trimEnd().length
      : endOf(statement);
  }

  /** The end of the line, if no more code stands on it. */
  endOfLine(at: number): number | undefined {
    REST_OF_LINE.lastIndex = at;
    const rest = REST_OF_LINE.exec(this.code)?.[0];
    return rest === undefined ? undefined : at + rest.length;
  }

  startOfLine(at: number): number {
    const start = at === 0 ? 0 : this.code.lastIndexOf('\n', at - 1) + 1;
    return start === 0 && this.code.startsWith('\uFEFF') ? 1 : start;
  }

  indentAt(at: number): string {
    return /^[ \t]*/.exec(this.code.slice(this.startOfLine(at), at))![0];
  }

  /** The text of a range, for a line that has this indentation. */
  moved(start: number, end: number, indent: string): string {
    const old = this.indentAt(start);
    if (old === indent) return this.code.slice(start, end);
    return this.code
      .slice(start, end)
      .replace(/(?<=\n)[ \t]*(?=\S)/g, (space, offset: number) =>
        !space.startsWith(old) || this.#isVerbatim(start + offset) ? space : indent + space.slice(old.length),
      );
  }

  /** Indents further each line that starts within a range. */
  indentLines(start: number, end: number, extra: string): void {
    for (const { index } of this.code.slice(start, end).matchAll(/(?<=\n)(?=[ \t]*\S)/g)) {
      if (!this.#isVerbatim(start + index)) this.insert(start + index, extra);
    }
  }

  commentsIn(start: number, end: number): t.Comment[] {
    return (this.ast.comments ?? []).filter((comment) => start <= startOf(comment) && endOf(comment) <= end);
  }

  toString(): string {
    const overlaps = this.#replacements.some(([start, end]) => this.#insertions.some(([at]) => start < at && at < end));
    if (overlaps) throw new Error('one component is defined inside the signature of another');

    const output = new MagicString(this.code);
    for (const [start, end] of this.#joinedRemovals()) output.remove(...this.#withItsLines(start, end));
    for (const [start, end, text] of this.#replacements) output.update(start, end, text);
    for (const [at, text] of this.#insertions) output.appendLeft(at, text);
    return output.toString();
  }

  #isVerbatim(at: number): boolean {
    this.#verbatim ??= textsOverLines(this.ast);
    return this.#verbatim.some(([start, end]) => start < at && at <= end);
  }

  #joinedRemovals(): Range[] {
    const joined: Range[] = [];
    for (const [start, end] of this.#removals.toSorted((a, b) => a[0] - b[0])) {
      const last = joined.at(-1);
      if (last && this.code.slice(last[1], start).trim() === '') last[1] = Math.max(last[1], end);
      else joined.push([start, end]);
    }
    return joined;
  }

  #withItsLines(start: number, end: number): Range {
    const { code } = this;
    const lineStart = this.startOfLine(start);
    const [after] = /^[ \t]*(\r?\n|$)?/.exec(code.slice(end))!;
    const endsLine = after.endsWith('\n') || end + after.length === code.length;
    const startsLine = code.slice(lineStart, start).trim() === '';
    if (!endsLine) return [start, end + after.length];
    if (!startsLine) return [code.slice(0, start).trimEnd().length, end];

    const lineEnd = end + after.length;
    const [before, rest] = [code.slice(0, lineStart), code.slice(lineEnd)];
    const blankBefore = /(?<=\n)[ \t]*\r?\n$/.exec(before.slice(-200))?.[0] ?? '';
    const blankAfter = /^[ \t]*\r?\n/.exec(rest)?.[0] ?? '';
    if (blankAfter && (blankBefore || /^\{?$/.test(before.trimEnd().slice(-1))))
      return [lineStart, lineEnd + blankAfter.length];
    return /^\s*(\}|$)/.test(rest) ? [lineStart - blankBefore.length, lineEnd] : [lineStart, lineEnd];
  }
}

function textsOverLines({ program }: t.File): Range[] {
  const ranges: Range[] = [];
  t.traverseFast(program, (node) => {
    const isText = node.type === 'TemplateElement' || node.type === 'StringLiteral';
    if (isText && node.loc!.start.line !== node.loc!.end.line) ranges.push([startOf(node), endOf(node)]);
  });
  return ranges;
}
