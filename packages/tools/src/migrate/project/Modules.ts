import { isBuiltin } from 'node:module';
import { dirname, resolve, sep } from 'node:path';
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { dottedName, keyOf, nameOf } from '../../syntax/names.js';
import { child, children } from '../../syntax/tree.js';
import { addTo } from '../addTo.js';
import type { Source } from './source.js';

/** An export is a local expression or declaration, or a name in another module, where `'*'` is the module itself. */
export type Export = NodePath | { from: string; name: string };

interface Exports {
  named: Map<string, Export[]>;
  /** The specifiers of `export *`. */
  stars: string[];
}

const withoutExtension = (file: string): string => file.replace(/\.[cm]?[jt]sx?$/, '').replaceAll(sep, '/');

/** Which given files import which, as far as their text shows: no bundler's or compiler's settings are read. */
export class Modules {
  readonly #exports = new Map<Source, Exports>();
  readonly #byPath = new Map<string, Source[]>();
  readonly #byLastName = new Map<string, { path: string; source: Source }[]>();
  readonly #byExportName = new Map<string, Source[]>();

  constructor(sources: Source[]) {
    for (const source of sources) {
      const exports = exportsOf(source);
      this.#exports.set(source, exports);
      for (const name of exports.named.keys()) addTo(this.#byExportName, name, source);
      const path = withoutExtension(resolve(source.file));
      addTo(this.#byPath, path, source);
      for (const each of new Set([path, path.replace(/\/index$/, '')])) {
        addTo(this.#byLastName, each.slice(each.lastIndexOf('/') + 1), { path: each, source });
      }
    }
  }

  exportsOf(source: Source): Exports {
    return this.#exports.get(source)!;
  }

  /** The given files that a relative specifier, or an alias such as `@/Button`, stands for. */
  resolve(specifier: string, importer: Source): Source[] {
    if (specifier.startsWith('.')) {
      const path = withoutExtension(resolve(dirname(importer.file), specifier));
      return this.#byPath.get(path) ?? this.#byPath.get(`${path}/index`) ?? [];
    }
    const alias = /^(?:[@~#]\/|[~#]|src\/)(.+)/.exec(withoutExtension(specifier))?.[1];
    return alias ? this.#endingIn(alias) : [];
  }

  /** The given files that may hold an import that does not resolve: it may be an alias, or come through a barrel. */
  guess(specifier: string, name: string): { source: Source; name: string }[] {
    if (isBuiltin(specifier) || /^(react|react-dom|prop-types)(\/|$)/.test(specifier)) return [];
    const isDefault = name === 'default';
    const byFile = this.#endingIn(isDefault ? withoutExtension(specifier).split('/').at(-1)! : name);
    const byExport = isDefault ? [] : (this.#byExportName.get(name) ?? []);
    return [...byFile.map((source) => ({ source, name: 'default' })), ...byExport.map((source) => ({ source, name }))];
  }

  #endingIn(tail: string): Source[] {
    const candidates = this.#byLastName.get(tail.slice(tail.lastIndexOf('/') + 1)) ?? [];
    return candidates.filter(({ path }) => path.endsWith(`/${tail}`)).map(({ source }) => source);
  }
}

function exportsOf(source: Source): Exports {
  const exports: Exports = { named: new Map(), stars: [] };
  for (const statement of children(source.program, 'body')) {
    const { node } = statement;
    if (t.isExportAllDeclaration(node)) exports.stars.push(node.source.value);
    else if (t.isExportDefaultDeclaration(node)) addTo(exports.named, 'default', child(statement, 'declaration'));
    else if (t.isTSExportAssignment(node)) addTo(exports.named, 'default', child(statement, 'expression'));
    else if (t.isExportNamedDeclaration(node)) addNamedExports(exports, statement, node);
  }
  for (const assignment of source.assignments) addCommonJsExport(exports, assignment);
  return exports;
}

function addNamedExports({ named }: Exports, statement: NodePath, node: t.ExportNamedDeclaration): void {
  if (node.declaration) {
    const declaration = child(statement, 'declaration');
    for (const [name, identifier] of Object.entries(declaration.getOuterBindingIdentifierPaths())) {
      addTo(named, name, identifier as NodePath);
    }
  }
  for (const path of children(statement, 'specifiers')) {
    const specifier = path.node as t.ExportNamedDeclaration['specifiers'][number];
    const wholeName = t.isExportNamespaceSpecifier(specifier) ? '*' : 'default';
    const name = t.isExportSpecifier(specifier) ? nameOf(specifier.local) : wholeName;
    addTo(named, nameOf(specifier.exported), node.source ? { from: node.source.value, name } : child(path, 'local'));
  }
}

function addCommonJsExport({ named }: Exports, assignment: NodePath): void {
  const left = child(assignment, 'left');
  const target = dottedName(left) ?? '';
  if (target === 'module.exports') addTo(named, 'default', child(assignment, 'right'));
  else if (/^(module\.)?exports\.[^.]+$/.test(target)) addTo(named, keyOf(left)!, child(assignment, 'right'));
}
