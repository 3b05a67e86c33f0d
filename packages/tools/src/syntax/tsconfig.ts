import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type * as TypeScript from 'typescript';

export interface Tsconfig extends TypeScript.ParsedCommandLine {
  file: string;
}

function nearestTo(folder: string): string | undefined {
  const file = join(folder, 'tsconfig.json');
  if (existsSync(file)) return file;
  return dirname(folder) === folder ? undefined : nearestTo(dirname(folder));
}

/**
 * Makes a function that gives a source file's tsconfig: the nearest, or one that it refers to and that includes the
 * file, as in Vite's templates. It reads each once, and loads the compiler only for the first.
 */
export function createTsconfigFinder(): (source: string) => Tsconfig | undefined {
  const known = new Map<string, { config: Tsconfig; sources: Set<string>; references: string[] } | undefined>();

  function read(file: string): ReturnType<typeof known.get> {
    if (known.has(file)) return known.get(file);
    const ts = createRequire(import.meta.url)('typescript') as typeof TypeScript;
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
    const parsed = ts.getParsedCommandLineOfConfigFile(file, { allowJs: true }, host);
    const found = parsed && {
      config: { ...parsed, file },
      sources: new Set(parsed.fileNames.map((name) => resolve(name))),
      references: (parsed.projectReferences ?? []).map((one) => resolve(ts.resolveProjectReferencePath(one))),
    };
    return known.set(file, found).get(file);
  }

  return (source) => {
    const nearest = nearestTo(dirname(source));
    if (!nearest) return undefined;
    const candidates = new Set([nearest]);
    for (const file of candidates) {
      const { config, sources, references = [] } = read(file) ?? {};
      // A file with no `include` of its own takes all, so one that it refers to is asked first.
      if (sources?.has(source) && (file !== nearest || references.length === 0)) return config;
      for (const reference of references) candidates.add(reference);
    }
    return read(nearest)?.config;
  };
}
