import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { endOf, startOf } from '../../syntax/ranges.js';
import type { Editor } from './Editor.js';

/** Source text; a list of them, for an array; or text that depends on the indentation of the line that it starts on. */
export type Argument = string | string[] | ((indent: string) => string);

export interface Call {
  callee: string;
  args: Argument[];
  above?: t.Comment[];
  beside?: t.Comment[];
}

/** Lays out a chain as a formatter would. `lead` is what stands before it on its line, after `indent`. */
export function printChain(lead: string, [head, ...calls]: Call[], indent: string, editor: Editor): string {
  const { eol, width } = editor.style;
  const start = printCall({ ...head!, callee: lead + head!.callee }, indent, editor);
  const inner = indent + editor.style.indent;
  const links = calls.map(({ callee, args, above = [], beside = [] }, index) => {
    // A comment after the last call would take in the semicolon.
    const [before, after] = index === calls.length - 1 ? [[...above, ...beside], []] : [above, beside];
    const print = (comment: t.Comment): string => printComment(comment, inner, editor);
    const call = printCall({ callee: `.${callee}`, args }, inner, editor);
    return [...before.map(print), [call, ...after.map(print)].join(' ')].join(eol + inner);
  });

  const oneLine = start + links.join('');
  const hasComments = calls.some(({ above, beside }) => above?.length || beside?.length);
  const lastLine = oneLine.slice(start.lastIndexOf('\n') + 1);
  const isShort =
    calls.length <= (start.includes('\n') ? 1 : 2) &&
    !lastLine.includes('\n') &&
    indent.length + lastLine.length < width;
  return isShort && !hasComments ? oneLine : [start, ...links].join(eol + inner);
}

function printCall({ callee, args }: Call, indent: string, editor: Editor): string {
  const { eol, width, listComma, callComma } = editor.style;
  const inner = indent + editor.style.indent;
  const print = (argument: Argument, at: string): string =>
    Array.isArray(argument) ? `[${argument.join(', ')}]` : typeof argument === 'string' ? argument : argument(at);

  const hugged = `${callee}(${args.map((each) => print(each, indent)).join(', ')})`;
  const firstLine = hugged.split(/\r?\n/, 1)[0]!;
  if (args.length === 0 || indent.length + firstLine.length <= width) return hugged;

  const last = args.at(-1);
  if (Array.isArray(last)) {
    const list = `[${eol}${inner}${last.join(`,${eol}${inner}`)}${listComma}${eol}${indent}]`;
    return `${callee}(${[...args.slice(0, -1).map((each) => print(each, indent)), list].join(', ')})`;
  }
  return `${callee}(${eol}${inner}${args.map((each) => print(each, inner)).join(`,${eol}${inner}`)}${callComma}${eol}${indent})`;
}

export function printComment(comment: t.Comment, indent: string, editor: Editor): string {
  return editor.moved(startOf(comment), endOf(comment), indent);
}

/** An expression, as it is written. */
export function textArgument({ node }: NodePath, editor: Editor): Argument {
  return (indent) => {
    const text = editor.moved(startOf(node), endOf(node), indent);
    return node.type === 'SequenceExpression' ? `(${text})` : text;
  };
}
