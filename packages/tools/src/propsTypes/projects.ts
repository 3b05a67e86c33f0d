// One program for each tsconfig, which lasts until a file that matters has changed.
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import type * as TypeScript from 'typescript';
import { isTypeScript } from '../syntax/parse.js';
import { createTsconfigFinder, type Tsconfig } from '../syntax/tsconfig.js';
import { loadCompiler, ts } from './compiler.js';
import { isInstalled } from './origins.js';

export interface Project {
  readonly program: TypeScript.Program;
  readonly checker: TypeScript.TypeChecker;
  /** The files that can change any type: the settings, and what augments modules or the globals. */
  readonly ambient: readonly string[];
  /** Whether the program has seen this file as it is now. */
  isCurrent(file: string): boolean;
}

const projects = new Map<string, Project>();
let findTsconfig = createTsconfigFinder();
/** Shares the parsed files among programs, the next one of the same project too. */
let registry: TypeScript.DocumentRegistry | undefined;

export function versionOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return `${stats?.mtimeMs} ${stats?.size}`;
}

/** The settings as the project's own compiler reads them: version 6 changed two defaults. */
function optionsOf({ file, options }: Tsconfig): TypeScript.CompilerOptions {
  try {
    const { version } = JSON.parse(readFileSync(createRequire(file).resolve('typescript/package.json'), 'utf8'));
    if (parseInt(version) >= 6) return options;
  } catch {
    // With no compiler to ask, the lenient defaults raise no false alarm.
  }
  return { strict: false, types: ['*'], ...options };
}

const augments = (source: TypeScript.SourceFile): boolean =>
  !ts.isExternalModule(source) || source.statements.some(ts.isModuleDeclaration);

function createProject(config: Tsconfig, file: string): Project {
  const versions = new Map([[config.file, versionOf(config.file)]]);
  // Else the order of a union's members depends on which file was read first.
  const options = { ...optionsOf(config), stableTypeOrdering: true };
  const earlier = projects.get(config.file)?.program.getRootFileNames() ?? [];
  // All of the project, since any file may augment an interface.
  const roots = [...new Set([...config.fileNames.filter(isTypeScript), ...earlier, file])];
  const host: TypeScript.LanguageServiceHost = {
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCurrentDirectory: () => dirname(config.file),
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => roots,
    getScriptVersion: (name) => versions.set(resolve(name), versionOf(name)).get(resolve(name))!,
    getScriptSnapshot(name) {
      const text = ts.sys.readFile(name);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
  };
  const program = ts.createLanguageService(host, (registry ??= ts.createDocumentRegistry())).getProgram()!;
  const augmenting = program
    .getSourceFiles()
    .filter((source) => !isInstalled(source) && isTypeScript(source.fileName) && augments(source));
  return {
    program,
    checker: program.getTypeChecker(),
    ambient: [config.file, ...augmenting.map(({ fileName }) => resolve(fileName))],
    isCurrent: (name) => versions.get(name) === versionOf(name),
  };
}

export function tsconfigOf(file: string): Tsconfig | undefined {
  loadCompiler();
  return findTsconfig(file);
}

/** The project of a file, if it has a tsconfig. `isStale` asks for a new program. */
export function projectOf(file: string, isStale = false): Project | undefined {
  const known = projects.get(tsconfigOf(file)?.file ?? '');
  if (known && !isStale && [file, ...known.ambient].every(known.isCurrent)) return known;
  if (known) findTsconfig = createTsconfigFinder();
  const config = tsconfigOf(file);
  return config && projects.set(config.file, createProject(config, file)).get(config.file);
}
