import * as t from '@babel/types';
import { endOf, startOf } from '../../syntax/ranges.js';
import type { Source } from '../project/source.js';

/** How a file is written, so that new code can look the same. */
export interface Style {
  eol: string;
  quote: string;
  /** One level. */
  indent: string;
  /** `';'` or nothing. */
  semicolon: string;
  /** `','` or nothing, after the last line of an object or array. */
  listComma: string;
  /** The same for a call's arguments. */
  callComma: string;
  /** What stands inside the braces of `{ a }`. */
  braceSpace: string;
  width: number;
}

const WIDTHS = [80, 100, 120];

export function styleOf({ code, ast }: Source): Style {
  const votes = { double: 0, bare: 0, listComma: 0, callComma: 0, tight: 0 };
  const vote = (habit: keyof typeof votes, isSeen: boolean): unknown => (votes[habit] += isSeen ? 1 : -1);
  const voteOnComma = (habit: 'listComma' | 'callComma', node: t.Node, last: t.Node | null | undefined): void => {
    const tail = last ? code.slice(endOf(last), endOf(node)) : '';
    if (tail.includes('\n')) vote(habit, /^\)*,/.test(tail));
  };
  const attributeValues = new Set<t.Node | null | undefined>();

  t.traverseFast(ast.program, (node) => {
    if (t.isJSXAttribute(node)) attributeValues.add(node.value);
    else if (t.isStringLiteral(node) && !attributeValues.has(node)) vote('double', code[startOf(node)] === '"');
    else if (t.isObjectExpression(node)) voteOnComma('listComma', node, node.properties.at(-1));
    else if (t.isCallExpression(node)) voteOnComma('callComma', node, node.arguments.at(-1));
    else if (t.isObjectPattern(node) || t.isImportSpecifier(node)) {
      const first = t.isObjectPattern(node) ? node.properties[0] : node;
      if (first && /^\{ ?$|.\{$/.test(code.slice(startOf(first) - 2, startOf(first))))
        vote('tight', code[startOf(first) - 1] === '{');
    }
    if (t.isImportDeclaration(node) || t.isExpressionStatement(node) || t.isReturnStatement(node)) {
      vote('bare', code[endOf(node) - 1] !== ';');
    }
  });

  const listComma = votes.listComma >= 0 ? ',' : '';
  const lines = code.split(/\r\n?|\n/);
  return {
    eol: eolOf(code),
    quote: votes.double > 0 ? '"' : "'",
    indent: indentOf(lines),
    semicolon: votes.bare > 0 ? '' : ';',
    listComma,
    callComma: votes.callComma < 0 ? '' : listComma,
    braceSpace: votes.tight > 0 ? '' : ' ',
    width: widthOf(lines),
  };
}

function eolOf(code: string): string {
  const count = (pattern: RegExp): number => code.match(pattern)?.length ?? 0;
  return count(/\r\n/g) > count(/(?<!\r)\n/g) ? '\r\n' : '\n';
}

/** The commonest step from one line's indentation to the next's. */
function indentOf(lines: string[]): string {
  const steps = new Map<string, number>();
  let last = '';
  for (const line of lines.filter((each) => /^\s*[^\s*]/.test(each))) {
    const indent = /^[ \t]*/.exec(line)![0];
    const step = indent.startsWith(last) ? indent.slice(last.length) : '';
    if (step) steps.set(step, (steps.get(step) ?? 0) + 1);
    last = indent;
  }
  return [...steps].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '  ';
}

/** Comments and strings overrun a formatter's width, so lines with those say nothing of it. */
function widthOf(lines: string[]): number {
  const longest = lines.reduce(
    (most, line) => (/\/\/|^\s*\/?\*|['"`].{40}['"`]/.test(line) ? most : Math.max(most, line.length)),
    0,
  );
  return WIDTHS.find((width) => longest <= width) ?? WIDTHS.at(-1)!;
}

const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\u2028': '\\u2028', '\u2029': '\\u2029' };

/** A string literal in the file's quotes, or in the others where that saves escapes. */
export function quoted(text: string, { quote }: Style): string {
  const other = quote === '"' ? "'" : '"';
  const mark = text.includes(quote) && !text.includes(other) ? other : quote;
  const escaped = text.replace(
    /[\\'"\n\r\u2028\u2029]/g,
    (char) => ESCAPES[char] ?? (char === '\\' || char === mark ? `\\${char}` : char),
  );
  return mark + escaped + mark;
}
