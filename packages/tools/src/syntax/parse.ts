import { parse as parseWithBabel, type ParserPlugin } from '@babel/parser';
import type { File } from '@babel/types';

/** A source that does not parse. The message is the cause alone; `line` and `column` count from 1. */
export class ParseError extends Error {
  override name = 'ParseError';

  constructor(
    message: string,
    readonly line: number,
    readonly column: number,
  ) {
    super(message);
  }
}

/** Whether a name is that of JavaScript or TypeScript that runs, so not of a declaration file. */
export function isSourceFile(file: string): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx)$/.test(file) && !/\.d\.[cm]?ts$/.test(file);
}

export function isTypeScript(file: string): boolean {
  return /\.(?:[cm]?ts|tsx)$/.test(file);
}

/**
 * Parses a module or a script, as its file's name suggests. JavaScript may hold JSX and Flow. Each node's `start` and
 * `end` are offsets into `code` as it was given, a byte-order mark included.
 *
 * @throws {ParseError}
 */
export function parse(code: string, file: string): File {
  // A space in the mark's place would keep a `#!` line from being the first.
  const source = code.startsWith('\uFEFF#!') ? ` //${code.slice(3)}` : code;
  let furthest: BabelError | undefined;
  for (const plugins of dialectsOf(file)) {
    try {
      return parseWithBabel(source, { sourceType: 'unambiguous', allowReturnOutsideFunction: true, plugins });
    } catch (error) {
      const failure = error as BabelError;
      if (!furthest || (failure.pos ?? 0) > (furthest.pos ?? 0)) furthest = failure;
    }
  }
  const { message, loc = { line: 1, column: 0 } } = furthest!;
  throw new ParseError(message.replace(/\.? \(\d+:\d+\)$/, ''), loc.line, loc.column + 1);
}

/** A source that overflows the stack gives an error with no position. */
interface BabelError extends Error {
  pos?: number;
  loc?: { line: number; column: number };
}

/** The sets of syntax to try, likeliest first. The two kinds of decorator exclude each other. */
function dialectsOf(file: string): ParserPlugin[][] {
  const common: ParserPlugin[] = ['decoratorAutoAccessors', 'deprecatedImportAssert', 'exportDefaultFrom'];
  const languages: ParserPlugin[][] = isTypeScript(file)
    ? [file.endsWith('x') ? ['typescript', 'jsx'] : ['typescript']]
    : [['jsx'], ['jsx', 'flow', 'functionBind', 'doExpressions']];
  return languages.flatMap((language): ParserPlugin[][] => [
    [...language, ...common, 'decorators-legacy'],
    [...language, ...common, 'decorators'],
  ]);
}
