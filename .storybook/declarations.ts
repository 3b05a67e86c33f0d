const sources = import.meta.glob<string>(
  ['../stories/**/*.{ts,tsx}', '../src/fields/core/**/*.ts', '!**/*.stories.*'],
  {
    query: '?raw',
    import: 'default',
    eager: true,
  },
);

export interface Declaration {
  /** From the root of the checkout. */
  path: string;
  /** The statement that makes the resolver, with its comment and its props type. */
  code: string;
  /** The whole file. */
  source: string;
}

/** A file's top-level statements, as far as empty lines part them. */
const statementsOf = (source: string): string[] => source.split(/\n\n(?=\S)/);

const withoutPragmas = (code: string): string => code.replace(/^\/\/ prettier-ignore\n|\/\* @__PURE__ \*\/ /gm, '');

/** Finds where the resolver of a component is declared, the fields of a form, or a catalog. */
export function findDeclaration(name: string): Declaration | undefined {
  const naming = new RegExp(`(OptionsResolver|extend|createType)(<[\\w<>]+>)?\\(\\s*'${name}'`);
  for (const [path, source] of Object.entries(sources)) {
    const isOwnFile = path.endsWith(`/${name}.tsx`);
    // In a component's own file, the props type belongs to the declaration too.
    const declares = (code: string): boolean =>
      naming.test(code.replace(/^ \*.*$/gm, '')) ||
      code.includes(`const ${name.toLowerCase()} = createCatalog(`) ||
      (isOwnFile && /defineFields\(|^(export )?(interface|type) /m.test(code));
    const code = statementsOf(source).filter(declares).join('\n\n');
    if (code) return { path: path.slice('../'.length), code: withoutPragmas(code), source: withoutPragmas(source) };
  }
}
