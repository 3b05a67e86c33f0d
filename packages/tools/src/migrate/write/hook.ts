import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { endOf, startOf } from '../../syntax/ranges.js';
import { child, children } from '../../syntax/tree.js';
import { namesIn, takeName } from '../names.js';
import { needsCast } from '../plan/cast.js';
import type { Conversion } from '../plan/conversion.js';
import { isTyped } from '../plan/typescript.js';
import { prependStatement } from './body.js';
import type { Editor } from './Editor.js';
import type { Tools } from './resolver.js';

/** Makes a function resolve its props before all else. */
export function addHook(conversion: Conversion, resolver: string, { editor, imports }: Tools): void {
  const { body: fn } = conversion;
  const node = fn.node as t.Function;
  // A server component can call no hook.
  const hook = imports.use(node.async || conversion.mayBeOnServer ? 'resolveProps' : 'useResolvedProps');
  const isCast = needsCast(conversion);
  const call = (props: string): string => `${hook}(${resolver}, ${props})${isCast ? ` as typeof ${props}` : ''}`;

  const [first] = children(fn, 'params');
  const target = first?.isAssignmentPattern() ? child(first, 'left') : first;
  const destructured = target && onlyDestructuring(target, fn);
  if (destructured) return replaceValue(destructured, call(destructured.name), editor);

  const props = takeName(namesIn(node), 'props', 'rawProps');
  if (!target) {
    editor.insert(
      afterOpeningParenthesis(node, editor),
      isTyped(fn) && !hasContextualType(fn) ? `${props}: object` : props,
    );
    return prependStatement(fn, () => `${hook}(${resolver}, ${props})`, editor);
  }

  const [start, end] = [startOf(target.node), endOfPattern(target.node, editor)];
  const isReassigned = Object.keys(target.getBindingIdentifiers()).some((name) => !fn.scope.getBinding(name)!.constant);
  replaceParameter(node, [start, end], props, editor);
  prependStatement(
    fn,
    (indent) => `${isReassigned ? 'let' : 'const'} ${printPattern(start, end, ` = ${call(props)}`, indent, editor)}`,
    editor,
  );
}

/** The `props` of `const { … } = props`, if that is its one use and always runs. */
function onlyDestructuring(parameter: NodePath, fn: NodePath): t.Identifier | undefined {
  const binding = parameter.isIdentifier() ? fn.scope.getBinding(parameter.node.name) : undefined;
  const [use, ...others] = binding?.referencePaths ?? [];
  if (!binding?.constant || use?.key !== 'init' || others.length > 0) return undefined;
  const statement = use.parentPath!.parentPath!;
  const alwaysRuns =
    statement.parentPath === child(fn, 'body') &&
    statement.getAllPrevSiblings().every((each) => each.isDeclaration() || each.isExpressionStatement());
  return alwaysRuns ? (use.node as t.Identifier) : undefined;
}

/** Puts a call in the place of `props` in `const { … } = props`, on a line of its own if need be. */
function replaceValue(props: t.Identifier, call: string, editor: Editor): void {
  const { eol, indent, width } = editor.style;
  const start = startOf(props);
  const lead = editor.code.slice(editor.startOfLine(start), start);
  const isTooLong = lead.length + call.length >= width && lead.endsWith('= ') && lead.includes('{');
  if (isTooLong) editor.replace(start - 1, endOf(props), eol + editor.indentAt(start) + indent + call);
  else editor.replace(start, endOf(props), call);
}

function hasContextualType(fn: NodePath): boolean {
  const { parent } = fn;
  if (t.isVariableDeclarator(parent)) return 'typeAnnotation' in parent.id && Boolean(parent.id.typeAnnotation);
  return t.isCallExpression(parent) && Boolean(parent.typeParameters);
}

function afterOpeningParenthesis(fn: t.Function, editor: Editor): number {
  const name = 'id' in fn ? fn.id : 'key' in fn ? fn.key : undefined;
  const before = fn.typeParameters ?? name;
  const comments = editor.commentsIn(startOf(fn), startOf(fn.body));
  let at = editor.code.indexOf('(', before ? endOf(before) : startOf(fn));
  while (comments.some((comment) => startOf(comment) <= at && at < endOf(comment)))
    at = editor.code.indexOf('(', at + 1);
  return at + 1;
}

/** Where a parameter's name or pattern ends, short of its `?` and its type. */
export function endOfPattern(pattern: t.Node, { code }: Editor): number {
  const type = 'typeAnnotation' in pattern && pattern.typeAnnotation;
  const text = code.slice(startOf(pattern), type ? startOf(type) : endOf(pattern));
  return startOf(pattern) + text.replace(/\?\s*$/, '').trimEnd().length;
}

/** Puts a name in a pattern's place. Parameters that had a line each are joined, if they now fit on one. */
function replaceParameter(fn: t.Function, [start, end]: [number, number], name: string, editor: Editor): void {
  const { code, style } = editor;
  const opening = code.slice(0, start).trimEnd().length;
  const closing = /^[\s,]*\)/.exec(code.slice(endOf(fn.params.at(-1)!)));
  if (code[opening - 1] === '(' && closing && code.slice(opening, start).includes('\n')) {
    const last = endOf(fn.params.at(-1)!) + closing[0].length - 1;
    const texts = fn.params.map((each, index) =>
      index === 0 ? name + code.slice(end, endOf(each)) : code.slice(startOf(each), endOf(each)),
    );
    const joined = texts.join(', ');
    const fits = opening - editor.startOfLine(opening) + joined.length + ') => {'.length <= style.width;
    if (fits && !joined.includes('\n') && editor.commentsIn(end, last).length === 0)
      return editor.replace(opening, last, joined);
  }
  editor.replace(start, end, name);
}

/** The pattern and `tail`, on one line or, if that would be too long, with the value on a second. */
function printPattern(start: number, end: number, tail: string, indent: string, editor: Editor): string {
  const { eol, width } = editor.style;
  const pattern = editor.moved(start, end, indent);
  const isTooLong = !pattern.includes('\n') && `${indent}const ${pattern}${tail};`.length > width;
  return isTooLong && pattern.startsWith('{')
    ? `${pattern} =${eol}${indent}${editor.style.indent}${tail.slice(3)}`
    : pattern + tail;
}
