import { readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const isFile = (path: string): boolean => !!statSync(path, { throwIfNoEntry: false })?.isFile();

/**
 * The bundler reads the nearest tsconfig.json, and follows no `references`. Where that file only refers to others, as in
 * Vite's templates, this gives the first of those that has `paths`.
 */
export function findReferencedTsconfig(folder: string): string | undefined {
  const nearest = join(folder, 'tsconfig.json');
  if (!isFile(nearest)) return dirname(folder) === folder ? undefined : findReferencedTsconfig(dirname(folder));
  // Searched as text, since such a file may hold comments.
  const text = readFileSync(nearest, 'utf8');
  if (/"(paths|extends)"\s*:/.test(text)) return undefined;
  return Array.from(text.matchAll(/"path"\s*:\s*"([^"]+\.json)"/g), ([, path]) => resolve(folder, path!)).find(
    (file) => isFile(file) && /"paths"\s*:/.test(readFileSync(file, 'utf8')),
  );
}
