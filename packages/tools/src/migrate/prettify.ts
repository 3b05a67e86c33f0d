import { createRequire } from 'node:module';
import { resolve } from 'node:path';

/** What Prettier 2 and 3 have in common. */
interface Prettier {
  getFileInfo(file: string, options: { ignorePath: string }): Promise<{ ignored: boolean }>;
  resolveConfig(file: string, options: { editorconfig: boolean }): Promise<object | null>;
  check(code: string, options: object): boolean | Promise<boolean>;
  format(code: string, options: object): string | Promise<string>;
}

function prettierFor(filepath: string): Prettier | undefined {
  const require = createRequire(filepath);
  try {
    require.resolve('prettier');
  } catch {
    return undefined;
  }
  return require('prettier') as Prettier;
}

/**
 * A file's new text as the project's Prettier would write it. One that Prettier did not accept before is not formatted,
 * as the diff would then be full of other lines.
 */
export async function prettify(file: string, before: string, after: string): Promise<string> {
  const filepath = resolve(file);
  const prettier = prettierFor(filepath);
  if (!prettier || (await prettier.getFileInfo(filepath, { ignorePath: '.prettierignore' })).ignored) return after;
  const options = { ...(await prettier.resolveConfig(filepath, { editorconfig: true })), filepath };
  return (await prettier.check(before, options)) ? prettier.format(after, options) : after;
}
