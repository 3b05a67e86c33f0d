import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../support/project.js';

const { name: packageName, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
// `compiled/1` is for the plugin's output alone, and has no types.
const entries = Object.keys(exports)
  .filter((path) => !/package\.json|manager|compiled/.test(path))
  .map((path) => packageName + path.slice(1));

/** A language service over files that exist in memory only. In the checkout, the package's name resolves to dist. */
function open(files: Record<string, string>) {
  const texts = new Map(Object.entries(files).map(([name, text]) => [join(root, name), text]));
  const readFile = (path: string) => texts.get(path) ?? ts.sys.readFile(path);
  return ts.createLanguageService({
    getCompilationSettings: () => ({
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      jsx: ts.JsxEmit.ReactJSX,
      types: [],
    }),
    getScriptFileNames: () => [...texts.keys()],
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFile(path) ?? ''),
    getCurrentDirectory: () => root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (path) => texts.has(path) || ts.sys.fileExists(path),
    readFile,
  });
}

const errorsIn = (service: ts.LanguageService, name: string) =>
  [...service.getSyntacticDiagnostics(join(root, name)), ...service.getSemanticDiagnostics(join(root, name))].map(
    ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'),
  );

/** An entry's exports, and the members that our own interfaces and classes among them declare. */
function publicSymbols(entry: string) {
  const program = open({ 'entry.ts': `export * from '${entry}';` }).getProgram()!;
  const checker = program.getTypeChecker();
  const { moduleSpecifier } = program.getSourceFile(join(root, 'entry.ts'))!.statements[0] as ts.ExportDeclaration;
  return checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier!)!).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const methods = [...(symbol.members?.values() ?? [])].filter(({ flags }) => flags & ts.SymbolFlags.Method);
    return [symbol, ...methods].map((each) => ({
      name: each === symbol ? exported.name : `${exported.name}.${each.name}`,
      isExport: each === symbol,
      isType: !(each.flags & ts.SymbolFlags.Value),
      text: ts.displayPartsToString(each.getDocumentationComment(checker)),
      examples: each
        .getJsDocTags(checker)
        .filter(({ name }) => name === 'example')
        .map(({ text }) => ts.displayPartsToString(text)),
    }));
  });
}

test('no built declaration holds `any` or a unique symbol', () => {
  const files = readdirSync(join(root, 'dist'), { recursive: true, encoding: 'utf8' }).filter((path) =>
    /\.d\.c?ts$/.test(path),
  );
  const found: string[] = [];
  for (const path of files) {
    const visit = (node: ts.Node): void => {
      const isUnique = ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.UniqueKeyword;
      if (isUnique || node.kind === ts.SyntaxKind.AnyKeyword) found.push(`${path}: ${node.parent.getText()}`);
      node.forEachChild(visit);
    };
    visit(ts.createSourceFile(path, readFileSync(join(root, 'dist', path), 'utf8'), ts.ScriptTarget.Latest, true));
  }
  expect(files).toContain('index.d.cts');
  expect(found).toEqual([]);
});

test('the entries export these types and no others', () => {
  const typesOf = (entry: string) => publicSymbols(entry).flatMap(({ name, isType }) => (isType ? [name] : []));
  expect(Object.fromEntries(entries.map((entry) => [entry, typesOf(entry).sort().join(' ')]))).toMatchInlineSnapshot(`
    {
      "react-options-resolver": "ComponentWithOptions Computed DescribedGroup DescribedOption DescribedShape InputOf Issue OptionConfigurator OptionDescription OptionsDefaults OptionsRegistry OutputOf OwnOf ResolvedProps ResolverDescription RestOf",
      "react-options-resolver/catalog": "Catalog CatalogEntry RenderedPage",
      "react-options-resolver/core": "Computed DescribedGroup DescribedOption DescribedShape InputOf Issue OptionConfigurator OptionDescription OutputOf OwnOf ResolverDescription",
      "react-options-resolver/fields": "Choice Field FieldComponent FieldError FieldParts FieldSet FieldType FieldViewProps Form ParseResult",
      "react-options-resolver/fields/core": "Choice Field FieldError FieldParts FieldSet FieldType ParseResult",
      "react-options-resolver/json-schema": "JSONSchema SchemaSettings",
      "react-options-resolver/lite": "ComponentWithOptions Computed DescribedGroup DescribedOption DescribedShape InputOf Issue OptionConfigurator OptionDescription OptionsDefaults OptionsRegistry OutputOf OwnOf ResolvedProps ResolverDescription RestOf",
      "react-options-resolver/prop-types": "",
      "react-options-resolver/storybook": "OptionsResolverParameters",
      "react-options-resolver/storybook/preset": "",
      "react-options-resolver/storybook/preview": "",
    }
  `);
});

test.each(entries)('every export and method of %s has JSDoc', (entry) => {
  const symbols = publicSymbols(entry);
  expect(symbols).not.toEqual([]);
  expect(symbols.filter(({ text }) => !text).map(({ name }) => name)).toEqual([]);
});

test("the examples in the root entry's JSDoc compile", () => {
  const symbols = publicSymbols(packageName);
  const names = symbols.filter(({ isExport }) => isExport).map(({ name }) => name);
  const imports = `import { ${names.join(', ')} } from '${packageName}'; import type { ComponentProps } from 'react';`;
  // What the examples take for granted. An example's own declaration of one of these names hides it.
  const given = `${imports}
    const button = new OptionsResolver('Button').setRequired<{ label: string }>('label')
      .setDefault('size', 'md').setAllowedValues('size', ['sm', 'md', 'lg']);
    declare global {
      const resolver: OptionsResolver;
      const buttonOptions: typeof button;
      const text: string;
      const afterEach: (callback: () => void) => void;
      const App: () => null;
      const BadgeView: (props: { tone: string }) => null;
    }`;
  const examples = symbols.flatMap(({ name, examples }) => examples.map((code) => ({ name, code })));
  const files = Object.fromEntries(examples.map(({ code }, index) => [`example${index}.tsx`, `${imports}\n${code}`]));
  const service = open({ 'given.ts': given, ...files });
  expect(examples.length).toBeGreaterThan(50);
  expect(
    examples.flatMap(({ name }, index) => errorsIn(service, `example${index}.tsx`).map((error) => `${name}: ${error}`)),
  ).toEqual([]);
});

describe('in an editor', () => {
  const code = `
    import { OptionsResolver, useResolvedProps, withOptions, type InputOf } from '${packageName}';
    interface Props {
      /** Sets the height. */
      size?: 'sm';
      /** @deprecated Use size. */
      dense?: boolean;
    }
    const Button = withOptions(() => null, new OptionsResolver<Props>().setDefault('size', 'sm').setDefined('dense'));
    export const element = <Button size="sm" dense />;

    const options = new OptionsResolver().setRequired<{ id: string }>('id').setOptions('grid', (grid) => grid.setDefault('rows', 1));
    export function Grid(props: InputOf<typeof options>) {
      const resolved = useResolvedProps(options, props);
    }`;
  const path = join(root, 'editor.tsx');
  const service = open({ 'editor.tsx': code });
  const hover = (text: string) => service.getQuickInfoAtPosition(path, code.indexOf(text))!;
  const typeAt = (text: string) => ts.displayPartsToString(hover(text).displayParts).replace(/\s+/g, ' ');

  test('JSDoc and @deprecated of a props type reach the JSX attribute', () => {
    expect(ts.displayPartsToString(hover('size="sm"').documentation)).toBe('Sets the height.');
    expect(hover('dense />').tags).toMatchObject([{ name: 'deprecated', text: [{ text: 'Use size.' }] }]);
  });

  test('both sides show as flat objects', () => {
    expect(typeAt('props: InputOf')).toBe(
      '(parameter) props: { id: string; grid?: { rows?: number | undefined; } | undefined; }',
    );
    expect(typeAt('resolved =')).toBe('const resolved: { id: string; grid: { rows: number; }; }');
  });

  test.each([
    [`inferred.setAllowedTypes('size', 'string|nul')`, `'nul' is no type`],
    [`inferred.setAllowedTypes('size', String)`, `Write 'string', 'number' or 'boolean' in place of this class`],
    [`inferred.define('size')`, `'size' is already declared`],
    [`typed.setDefaults({ sise: 'sm' })`, `'sise' is no key of the props type`],
    [`typed.setAllowedTypes('size', 'int')`, `'int' does not fit the type of this option`],
    [`typed.setOptions('size', inferred)`, 'The type of this option holds no object, so it cannot be a group'],
    [
      `withOptions((props: { size: string; tone: string }) => null, inferred)`,
      `'The resolver does not give what the component needs': { tone: string; }`,
    ],
  ])('the error for %s says what is wrong', (call, message) => {
    const misuse = `
      import { OptionsResolver, withOptions } from '${packageName}';
      const inferred = new OptionsResolver().setDefault('size', 'md');
      const typed = new OptionsResolver<{ size?: string }>();
      ${call};`;
    expect(errorsIn(open({ 'misuse.ts': misuse }), 'misuse.ts')).toEqual([expect.stringContaining(message)]);
  });
});
