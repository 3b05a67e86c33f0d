import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { dottedName } from '../../syntax/names.js';
import { endOf, startOf } from '../../syntax/ranges.js';
import { child, children } from '../../syntax/tree.js';
import { addTo } from '../addTo.js';
import { namesIn, takeName } from '../names.js';
import { declarerOf } from '../plan/mendable.js';
import { textOf, type Source } from '../project/source.js';
import { prependStatement } from './body.js';
import { Editor } from './Editor.js';
import { endOfPattern } from './hook.js';
import { Imports } from './Imports.js';
import { styleOf } from './style.js';

/** The text of a file, in which these reads of an element's props go through `propsOf`. */
export function mendReads(source: Source, sites: NodePath[]): string {
  const editor = new Editor(source.code, source.ast, styleOf(source));
  const imports = new Imports(source, namesIn(source.ast.program));
  const propsOf = imports.use('propsOf');
  const patterns = new Map<NodePath, NodePath[]>();
  for (const site of sites) {
    if (site.isStringLiteral()) mendPath(site, propsOf, editor);
    else if (site.isObjectProperty()) addTo(patterns, declarerOf(site.parentPath)!, site);
    else mendMember(site, propsOf, editor);
  }
  for (const [declarer, properties] of patterns) mendPatterns(declarer, properties, propsOf, editor);
  imports.write(editor);
  return editor.toString();
}

function wrap({ node }: NodePath, propsOf: string, editor: Editor): void {
  editor.insert(startOf(node), `${propsOf}(`);
  editor.insert(endOf(node), ')');
}

/** `get(child, 'props.size')` */
function mendPath(text: NodePath, propsOf: string, editor: Editor): void {
  wrap(text.getPrevSibling(), propsOf, editor);
  editor.replace(startOf(text.node) + 1, startOf(text.node) + 1 + 'props.'.length, '');
}

/** `child.props`, `child?.props` or `(child as Tab).props` */
function mendMember({ node, parent }: NodePath, propsOf: string, editor: Editor): void {
  const { code } = editor;
  const { object, property } = node as t.MemberExpression;
  const hasParentheses = object.extra?.parenthesized && !t.isSequenceExpression(object);
  const objectEnd = object.extra?.parenthesized ? code.lastIndexOf(')', startOf(property)) + 1 : endOf(object);
  const space = /\w/.test(code[startOf(node) - 1] ?? '') ? ' ' : '';
  const comments = editor.commentsIn(objectEnd, endOf(node)).map((comment) => {
    const text = code.slice(startOf(comment), endOf(comment));
    return ` ${text}${comment.type === 'CommentLine' ? editor.style.eol : ''}`;
  });
  editor.insert(startOf(node), `${space}${propsOf}${hasParentheses ? '' : '('}`);
  editor.replace(objectEnd, endOf(node), (hasParentheses ? '' : ')') + comments.join(''));

  // The call ends the optional chain, so the next link must start one.
  if (t.isOptionalMemberExpression(parent, { object: node, optional: false }) && t.isOptionalMemberExpression(node)) {
    const next = code.lastIndexOf(parent.computed ? '[' : '.', startOf(parent.property));
    editor.insert(next, parent.computed ? '?.' : '?');
  }
}

/** Each pattern that takes `props` gives way to a name, and is taken apart in the statements that follow. */
function mendPatterns(declarer: NodePath, properties: NodePath[], propsOf: string, editor: Editor): void {
  const { eol, semicolon, braceSpace } = editor.style;
  const names = namesIn(declarer.scope.block);
  const statements = properties.flatMap((property) => {
    const pattern = property.parentPath!;
    const value = child(property, 'value');
    const target = textOf(value.isAssignmentPattern() ? child(value, 'left') : value);
    const fallback = value.isAssignmentPattern() ? ` || ${asOperand(child(value, 'right'))}` : '';
    const others = children(pattern, 'properties').filter((each) => each !== property);
    const otherPattern = `{${braceSpace}${others.map(textOf).join(', ')}${braceSpace}}`;
    const [start, end] = [startOf(pattern.node), endOfPattern(pattern.node, editor)];
    const init = pattern.key === 'id' && end === endOf(pattern.node) ? child(pattern.parentPath!, 'init') : undefined;

    if (init && others.length === 0) {
      editor.replace(start, end, target);
      wrap(init, propsOf, editor);
      editor.insert(endOf(init.node), fallback);
      return [];
    }
    const isFixed = Object.keys(pattern.getBindingIdentifiers()).every(
      (name) => pattern.scope.getBinding(name)!.constant,
    );
    const kind = declarer.isVariableDeclaration() ? declarer.node.kind : isFixed ? 'const' : 'let';
    const name = init && dottedName(init) && textOf(init);
    const element = name || takeName(names, 'element');
    editor.replace(start, end, name ? otherPattern : element);
    return [
      ...(name || others.length === 0 ? [] : [`${kind} ${otherPattern} = ${element}`]),
      `${kind} ${target} = ${propsOf}(${element})${fallback}`,
    ];
  });
  if (statements.length === 0) return;

  const print = (indent: string): string => statements.join(semicolon + eol + indent);
  if (declarer.isFunction()) prependStatement(declarer, print, editor);
  else editor.insertAfter(declarer.node, print(editor.indentAt(startOf(declarer.node))) + semicolon);
}

const asOperand = (value: NodePath): string =>
  value.isObjectExpression() || dottedName(value) ? textOf(value) : `(${textOf(value)})`;
