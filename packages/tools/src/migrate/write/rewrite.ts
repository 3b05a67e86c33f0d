import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { contains, endOf, startOf } from '../../syntax/ranges.js';
import { namesIn, resolverNameFor, takeName } from '../names.js';
import type { ClassChange } from '../plan/classChecks.js';
import type { Conversion } from '../plan/conversion.js';
import type { Source } from '../project/source.js';
import type { Tracer } from '../project/Tracer.js';
import { STATICS } from '../statics.js';
import { printChain, printComment } from './chain.js';
import { addClassCheck } from './classCheck.js';
import { Editor } from './Editor.js';
import { isExcuse } from './entries.js';
import { addHook } from './hook.js';
import { Imports, startWithItsComments } from './Imports.js';
import { resolverCalls, type Tools } from './resolver.js';
import { styleOf } from './style.js';
import { removeExcuses, removeUnusedImports } from './unusedImports.js';

export interface FileChanges {
  conversions: Conversion[];
  classes: [owner: NodePath, change: ClassChange][];
}

/** The new text of a file. */
export function rewrite(source: Source, { conversions, classes }: FileChanges, tracer: Tracer): string {
  const names = namesIn(source.ast.program);
  const taken = new Map(names);
  const editor = new Editor(source.code, source.ast, styleOf(source));
  const tools: Tools = { editor, imports: new Imports(source, taken), tracer };
  const resolvers = new Map<NodePath, string>();

  for (const conversion of conversions) {
    const resolver = takeName(taken, resolverNameFor(conversion.name));
    resolvers.set(conversion.body, resolver);
    addResolver(conversion.propTypes?.isShared ? share(conversion, taken, editor) : conversion, resolver, tools);
    if (conversion.body.isFunction()) addHook(conversion, resolver, tools);
  }
  for (const [owner, change] of classes) addClassCheck(owner, change, resolvers.get(owner), tools);
  tools.imports.write(editor);
  return removeUnusedImports(editor.toString(), source, names, editor.style);
}

/** Puts the `propTypes` of a nameless class in a variable before it, and has the resolver read that. */
function share(conversion: Conversion, taken: Map<string, number>, editor: Editor): Conversion {
  const { at, name, propTypes } = conversion;
  const { moved, ...plan } = propTypes!;
  const [start, end] = [startOf(moved!.node), endOf(moved!.node)];
  const { eol, semicolon } = editor.style;
  const indent = editor.indentAt(startOf(at.node));
  const reference = takeName(taken, resolverNameFor(name).replace(/Options$/, 'PropTypes'));
  const statement = `const ${reference} = ${editor.moved(start, end, indent)}${semicolon}`;
  editor.insert(startWithItsComments(at.node), statement + eol + eol + indent);
  editor.replace(start, end, reference);
  return { ...conversion, propTypes: { ...plan, reference, kept: moved!.isObjectExpression() ? moved : undefined } };
}

function addResolver(conversion: Conversion, resolver: string, tools: Tools): void {
  const { editor } = tools;
  const { eol, semicolon } = editor.style;
  const { at, isBefore, isLazy } = conversion;
  const removed = STATICS.flatMap((name) => conversion[name]?.removed ?? []);

  const replaced = isBefore ? undefined : placeToTake(at, removed);

  const indent = editor.indentAt(startOf(at.node));
  const lead = `const ${resolver} = ${isLazy ? '() => ' : ''}`;
  const text = [
    ...strayComments(conversion, editor).map((comment) => printComment(comment, indent, editor)),
    printChain(lead, resolverCalls(conversion, tools), indent, editor),
  ].join(eol + indent);
  const statement = text + semicolon;

  for (const { node } of removed) {
    removeExcuses(node, editor);
    if (node !== replaced?.node) editor.remove(startOf(node), editor.endOf(node));
  }
  if (replaced) {
    const end = editor.endOf(replaced.node);
    const isLastOnLine = editor.endOfLine(end) !== undefined;
    editor.replace(startOf(replaced.node), end, isLastOnLine ? editor.guarded(statement, end) : `${text};`);
  } else if (isBefore) {
    editor.insert(startWithItsComments(at.node), statement + eol + eol + indent);
  } else {
    editor.insertAfter(at.node, statement, true);
  }
}

/** A statement that goes, and whose place is as good as the one after `at`. The comments above it then still apply. */
function placeToTake(at: NodePath, removed: NodePath[]): NodePath | undefined {
  const previous = at.getPrevSibling();
  if (removed.includes(at)) return removed.includes(previous) ? placeToTake(previous, removed) : at;
  return removed.find((each) => each === at.getNextSibling());
}

/** The comments in what goes that are not in a value that moves. */
function strayComments(conversion: Conversion, editor: Editor): t.Comment[] {
  return STATICS.flatMap((name) => {
    const { removed = [], moved } = conversion[name] ?? {};
    return removed
      .flatMap(({ node }) => editor.commentsIn(startOf(node), editor.endOf(node)))
      .filter((comment) => !(moved && contains(moved.node, comment)) && !isExcuse(comment));
  });
}
