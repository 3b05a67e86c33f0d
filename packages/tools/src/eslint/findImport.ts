import type { Scope, SourceCode } from 'eslint';
import { asNode, type JSXName } from './syntax.js';

export interface Imported {
  specifier: string;
  /** What the manifest may call the component, the likeliest first. */
  names: string[];
}

const partsOf = (name: JSXName): string[] =>
  name.type === 'JSXIdentifier'
    ? [name.name]
    : name.type === 'JSXMemberExpression'
      ? [...partsOf(name.object), name.property.name]
      : [];

const findVariable = (scope: Scope.Scope | null, name: string): Scope.Variable | undefined =>
  scope?.set.get(name) ?? (scope ? findVariable(scope.upper, name) : undefined);

/** The import that an element's name leads to. */
export function findImport(name: JSXName, sourceCode: SourceCode): Imported | undefined {
  const [local, ...members] = partsOf(name);
  const isTag = members.length === 0 && /^[a-z]/.test(local ?? '');
  if (local === undefined || isTag) return undefined;
  const variable = findVariable(sourceCode.getScope(asNode(name)), local);
  const definition = variable?.defs.find((one) => one.type === 'ImportBinding');
  if (definition?.parent.type !== 'ImportDeclaration') return undefined;

  const { node } = definition;
  const specifier = String(definition.parent.source.value);
  const path = [...members];
  if (node.type === 'ImportDefaultSpecifier') path.unshift('default');
  if (node.type === 'ImportSpecifier')
    path.unshift('name' in node.imported ? node.imported.name : String(node.imported.value));
  // A default export has no name but that of its module, as in 'acme-ui/Button'.
  if (path[0] === 'default') path[0] = specifier.replace(/(\/index)?\.[cm]?js$/, '').replace(/^.*\//, '');
  return { specifier, names: [path.join('.'), path.join('')] };
}
