import { relative, sep } from 'node:path';

/** A path as messages show it: from the working folder, with forward slashes. */
export function displayPath(file: string): string {
  return relative(process.cwd(), file).split(sep).join('/');
}
