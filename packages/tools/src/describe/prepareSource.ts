import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as t from '@babel/types';
import MagicString from 'magic-string';
import { parse } from '../syntax/parse.js';
import { traverse } from '../syntax/traverse.js';
import { findPassed } from './findPassed.js';
import { EXPOSE } from './protocol.js';

function topLevelNames({ program }: t.File): string[] {
  return program.body.flatMap((statement) => {
    const node = 'declaration' in statement ? statement.declaration : statement;
    const isValue = t.isVariableDeclaration(node) || t.isFunctionDeclaration(node) || t.isClassDeclaration(node);
    return isValue && !node.declare ? Object.keys(t.getOuterBindingIdentifiers(node)) : [];
  });
}

/** The source, and after it a statement that hands over its top-level values and what it passes to the library. */
export function exposeValues(code: string, file: string, index: number): string {
  const ast = parse(code, file);
  const passed = findPassed(ast, code).map(
    ({ source, name }) => `{ source: (${code.slice(source.start!, source.end!)}), name: ${JSON.stringify(name)} }`,
  );
  const exposed = `{ values: [${topLevelNames(ast).join(', ')}], passed: [${passed.join(', ')}] }`;
  return `${code}\n;${EXPOSE}(${index}, () => (${exposed}));\n`;
}

/** The source, with each mention of its own location written out, since it will run from inside a bundle. */
export function pinLocation(code: string, file: string): string {
  if (!/import\.meta\.(url|dirname|filename)|__(dir|file)name/.test(code)) return code;
  const locations = new Map([
    ['url', pathToFileURL(file).href],
    ['dirname', dirname(file)],
    ['filename', file],
  ]);
  const edited = new MagicString(code);
  const pin = ({ start, end }: t.Node, name: string, prefix = ''): void => {
    if (locations.has(name)) edited.update(start!, end!, prefix + JSON.stringify(locations.get(name)));
  };
  traverse(parse(code, file), {
    MemberExpression({ node }) {
      if (t.isMetaProperty(node.object) && t.isIdentifier(node.property)) pin(node, node.property.name);
    },
    ReferencedIdentifier({ node, parent, scope }) {
      if (!/^__(dir|file)name$/.test(node.name) || scope.getBinding(node.name)) return;
      pin(node, node.name.slice(2), t.isObjectProperty(parent, { shorthand: true }) ? `${node.name}: ` : '');
    },
  });
  return edited.toString();
}

/** The source, with Babel's `export Button from './Button'`, which the bundler does not read, in the standard's form. */
export function standardizeExports(code: string, file: string): string {
  if (!/\bexport\s+[\w$]+\s*(,|\sfrom\s*['"])/.test(code)) return code;
  const edited = new MagicString(code);
  for (const statement of parse(code, file).program.body) {
    if (!t.isExportNamedDeclaration(statement)) continue;
    const [first, second] = statement.specifiers;
    if (!t.isExportDefaultSpecifier(first)) continue;
    const standard = `{ default as ${first.exported.name} }`;
    const source = JSON.stringify(statement.source!.value);
    if (second) edited.update(first.start!, code.indexOf(',', first.end!) + 1, `${standard} from ${source}; export`);
    else edited.update(first.start!, first.end!, standard);
  }
  return edited.toString();
}
