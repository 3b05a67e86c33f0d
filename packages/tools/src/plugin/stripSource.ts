// Rewrites one module, so that each chain stands twice: whole for development, and without its checks for production.
import type { NodePath } from '@babel/traverse';
import type { CallExpression, File, MemberExpression, Node } from '@babel/types';
import MagicString, { Bundle, type SourceMap } from 'magic-string';
import { endsChain } from '../syntax/chains.js';
import { parse, ParseError } from '../syntax/parse.js';
import { traverse } from '../syntax/traverse.js';
import { checkCallsOf } from './checkCalls.js';
import { isPureAnnotation } from './effects.js';
import { importsFullEntry } from './rootImports.js';

const CONDITION = "process.env.NODE_ENV !== 'production'";

/** An outermost chain, with the check calls in it and in the chains that its arguments hold. */
interface Target {
  readonly path: NodePath<CallExpression>;
  readonly calls: CallExpression[];
}

function parseFile(code: string, file: string): File {
  try {
    return parse(code, file);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new Error(`${file}:${error.line}:${error.column} does not parse: ${error.message}.`, { cause: error });
  }
}

function findTargets(ast: File, file: string): Target[] {
  const targets: Target[] = [];
  traverse(ast, {
    StringLiteral(path) {
      if (!importsFullEntry(path)) return;
      throw new Error(
        `${file}:${path.node.loc!.start.line} imports '${path.node.value}', whose resolvers need their checks in production. ` +
          "Import from 'react-options-resolver/lite', or leave the file out of stripChecks' `include`.",
      );
    },
    CallExpression(path) {
      const calls = endsChain(path) ? checkCallsOf(path) : [];
      if (!calls.length) return;
      const outer = targets.at(-1);
      if (outer && path.node.end! <= outer.path.node.end!) outer.calls.push(...calls);
      // Where `process` is a variable of the file, no bundler would fold the condition.
      else if (!path.scope.getBinding('process')) targets.push({ path, calls });
    },
  });
  return targets;
}

/** Where a call's `.method(…)` starts, with the comments and white space before it: after any closing parenthesis. */
function startOfLink(code: string, call: CallExpression): number {
  const { object, property } = call.callee as MemberExpression;
  const gap = code.slice(object.end!, property.start!);
  const withoutComments = gap.replace(/\/\*[^]*?\*\/|\/\/.*/g, (comment) => ' '.repeat(comment.length));
  return object.end! + withoutComments.lastIndexOf(')') + 1;
}

/** The statement that starts with this expression, if one does. */
function statementStartingWith(path: NodePath): NodePath | undefined {
  const statement = path.getStatementParent();
  return statement?.isExpressionStatement() && statement.node.start === path.node.start ? statement : undefined;
}

/** A statement that starts with a parenthesis would call the line above, in code without semicolons. */
function delimitersOf(path: NodePath): [before: string, after: string] {
  const statement = statementStartingWith(path);
  if (statement?.node === path.parent) return ['', ''];
  return [statement?.inList ? ';(' : '(', ')'];
}

/** Babel hangs a comment on the outermost node that starts after it. */
function pureAnnotationOf(path: NodePath): { start: number; end: number } | undefined {
  const holders: Node[] = [path.node, ...(statementStartingWith(path) ? [path.parent] : [])];
  const comment = holders.flatMap((node) => node.leadingComments ?? []).find(isPureAnnotation);
  return comment && { start: comment.start!, end: comment.end! };
}

/**
 * The module with its chains made conditional, or `undefined` if it has nothing to strip.
 *
 * @throws If it does not parse, or imports an entry that has the checks.
 */
export function stripSource(code: string, file: string): { code: string; map: SourceMap } | undefined {
  const targets = findTargets(parseFile(code, file), file);
  if (!targets.length) return;

  // One MagicString cannot hold a piece of its source twice, but a bundle of slices can, and maps both.
  const source = new MagicString(code, { filename: file });
  const output = new Bundle({ separator: '' });
  const add = (piece: MagicString): void => void output.addSource({ filename: file, content: piece });
  let done = 0;
  for (const { path, calls } of targets) {
    const [start, end] = [path.node.start!, path.node.end!];
    const [before, after] = delimitersOf(path);
    // It applies to a call, so it moves from before the condition to before each branch.
    const annotation = pureAnnotationOf(path);
    const pure = annotation ? '/* @__PURE__ */ ' : '';
    const lead = source.snip(done, start);
    if (annotation) lead.remove(annotation.start, annotation.end);
    const stripped = source.snip(start, end);
    for (const call of calls) stripped.remove(startOfLink(code, call), call.end!);
    add(lead);
    add(source.snip(start, end).prepend(`${before}${CONDITION} ? ${pure}`));
    add(stripped.prepend(` : ${pure}`).append(after));
    done = end;
  }
  add(source.snip(done, code.length));
  const map = output.generateMap({ hires: 'boundary', includeContent: true });
  return { code: output.toString(), map };
}
