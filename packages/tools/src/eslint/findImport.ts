import type { SourceCode } from 'eslint';
import type { Manifest } from '../manifest/format.js';
import { variableOf, type JSXName } from './syntax.js';

export interface Imported {
  specifier: string;
  /** The export and its members, such as `['Menu', 'Item']`. The first may be `'default'`. */
  path: string[];
}

const partsOf = (name: JSXName): string[] =>
  name.type === 'JSXIdentifier'
    ? [name.name]
    : name.type === 'JSXMemberExpression'
      ? [...partsOf(name.object), name.property.name]
      : [];

/** The import that an element's name leads to. */
export function findImport(name: JSXName, sourceCode: SourceCode): Imported | undefined {
  const [local, ...members] = partsOf(name);
  const isTag = members.length === 0 && /^[a-z]/.test(local ?? '');
  if (local === undefined || isTag) return undefined;
  const variable = variableOf(local, name, sourceCode);
  const definition = variable?.defs.find((one) => one.type === 'ImportBinding');
  if (definition?.parent.type !== 'ImportDeclaration') return undefined;

  const { node } = definition;
  const specifier = String(definition.parent.source.value);
  const path = [...members];
  if (node.type === 'ImportDefaultSpecifier') path.unshift('default');
  if (node.type === 'ImportSpecifier')
    path.unshift('name' in node.imported ? node.imported.name : String(node.imported.value));
  return { specifier, path };
}

const lettersOf = (name: string): string => name.replace(/[-_./]/g, '').toLowerCase();

/** The name that a manifest has for what is imported. */
export function findName({ specifier, path }: Imported, { components }: Manifest): string | undefined {
  const names = Object.keys(components);
  const [first, ...members] = path;
  if (first !== 'default') return [path.join('.'), path.join('')].find((name) => names.includes(name));

  // A default export has no name but that of its module, in any case: 'acme-ui/menu/item' is MenuItem, or else Item.
  const steps = specifier.replace(/(\/index)?(\.[cm]?[jt]sx?)?$/, '').split('/');
  for (const start of steps.keys()) {
    const written = [...steps.slice(start), ...members].join('');
    const alike = names.filter((name) => lettersOf(name) === lettersOf(written));
    if (alike.length > 0) return alike.length === 1 ? alike[0] : alike.find((name) => name === written);
  }
}
