// The project's other modules, as far as an import must be followed to tell what it is.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { ts } from '../propsTypes/compiler.js';
import { tsconfigOf, versionOf } from '../propsTypes/projects.js';
import type { Imported } from '../syntax/imports.js';
import { nameOf } from '../syntax/names.js';
import { isSourceFile, parse, ParseError } from '../syntax/parse.js';
import { traverse } from '../syntax/traverse.js';
import { child, children } from '../syntax/tree.js';
import { COMPILED } from './library.js';

export interface Module {
  readonly file: string;
  readonly program: NodePath<t.Program>;
  /** Each is an expression or a name of this module, or else another's export. */
  readonly exports: ReadonlyMap<string, NodePath | Imported>;
  /** The specifiers of `export *`. */
  readonly stars: readonly string[];
  /** Whether it is the plugin's own output. */
  readonly isCompiled: boolean;
}

const byProgram = new WeakMap<t.Node, Module>();
const onDisk = new Map<string, { version: string; module: Module | undefined }>();

export const moduleOf = (path: NodePath): Module => byProgram.get(path.scope.getProgramParent().block)!;

function* exportsIn(statement: NodePath): Generator<[string, NodePath | Imported]> {
  const { node } = statement;
  if (t.isExportDefaultDeclaration(node)) yield ['default', child(statement, 'declaration')];
  if (!t.isExportNamedDeclaration(node) || node.exportKind === 'type') return;
  if (t.isVariableDeclaration(node.declaration)) {
    for (const declarator of children(statement, 'declaration.declarations')) {
      const id = child(declarator, 'id');
      if (id.isIdentifier()) yield [id.node.name, id];
    }
  }
  for (const specifier of children(statement, 'specifiers')) {
    if (!specifier.isExportSpecifier() || specifier.node.exportKind === 'type') continue;
    const { local, exported } = specifier.node;
    yield [nameOf(exported), node.source ? { from: node.source.value, name: local.name } : child(specifier, 'local')];
  }
}

/** @throws {ParseError} */
export function parseModule(code: string, file: string): Module {
  let program!: NodePath<t.Program>;
  try {
    traverse(parse(code, file), { Program: (path) => (program = path).stop() });
  } catch (error) {
    // Babel's scopes refuse a few declarations that TypeScript merges.
    throw error instanceof ParseError ? error : new ParseError((error as Error).message, 1, 1);
  }
  const { body } = program.node;
  const module: Module = {
    file,
    program,
    exports: new Map(children(program, 'body').flatMap((statement) => [...exportsIn(statement)])),
    stars: body.flatMap((node) => (t.isExportAllDeclaration(node) ? node.source.value : [])),
    isCompiled: body.some((node) => t.isImportDeclaration(node) && node.source.value === COMPILED),
  };
  byProgram.set(program.node, module);
  return module;
}

function readModule(file: string): Module | undefined {
  const version = versionOf(file);
  if (onDisk.get(file)?.version !== version) {
    try {
      onDisk.set(file, { version, module: parseModule(readFileSync(file, 'utf8'), file) });
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      onDisk.set(file, { version, module: undefined });
    }
  }
  return onDisk.get(file)!.module;
}

/** The module that a relative specifier or an alias of the tsconfig names. Installed packages are not read. */
export function findModule(specifier: string, importer: string): Module | undefined {
  const settings = tsconfigOf(importer)?.options;
  const options = { ...settings, module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };
  const file = ts.resolveModuleName(specifier, importer, options, ts.sys).resolvedModule?.resolvedFileName;
  return file && isSourceFile(file) && !file.includes('/node_modules/') ? readModule(resolve(file)) : undefined;
}

/** The folder of a file's nearest package.json. */
export function packageOf(path: string): string {
  const folder = dirname(path);
  return folder === path || existsSync(join(folder, 'package.json')) ? folder : packageOf(folder);
}
