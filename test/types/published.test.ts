import { join } from 'node:path';
import ts from 'typescript';
import type { Project } from '../support/project.js';
import { compile, compilers, createTypedProject } from './compile.js';

let project: Project;
beforeAll(async () => {
  project = await createTypedProject(['react', '@types/react']);
});
afterAll(() => project?.remove());

/** Builds the design system into a package, so that its user sees its declarations and none of its source. */
async function publish(version: string) {
  const outDir = 'kit-user/node_modules/kit';
  expect(await compile(project, version, ['kit'], { declaration: true, rootDir: 'kit', outDir })).toBe('');
  await project.write({ [`${outDir}/package.json`]: JSON.stringify({ type: 'module', exports: './index.js' }) });
  return project.read(`${outDir}/index.d.ts`);
}

describe.each(compilers)('on TypeScript %s', (version) => {
  test("a design system that keeps its callers' types is used from a second project", async () => {
    const emitted = await publish(version);
    expect(emitted).not.toMatch(/\bany\b|node_modules|\/dist\//);
    // Native props are named, and not spelt out.
    expect(emitted).not.toContain('onClick');
    expect(await compile(project, version, ['kit-user/index.tsx'])).toBe('');
  });

  test('a private resolver with an annotated export suits isolatedDeclarations', async () => {
    const options = { declaration: true, isolatedDeclarations: true, rootDir: 'isolated', outDir: 'out' };
    expect(await compile(project, version, ['isolated'], options)).toBe('');
  });

  test("the registry takes props types, keeps the fields' names open and types `allow`", async () => {
    expect(await compile(project, version, ['theme'], { exactOptionalPropertyTypes: true })).toBe('');
  });
});

test("the second project's editor shows each prop's own type and JSDoc", async () => {
  await publish(compilers[0]);
  const path = join(project.dir, 'kit-user/index.tsx');
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, jsx: ts.JsxEmit.ReactJSX }),
    getScriptFileNames: () => [path],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const code = await project.read('kit-user/index.tsx');
  function hover(text: string, offset = 0) {
    const { displayParts, documentation } = service.getQuickInfoAtPosition(path, code.indexOf(text) + offset)!;
    const type = ts.displayPartsToString(displayParts).replace(/^.*?: /, '');
    return `${type} ${ts.displayPartsToString(documentation)}`.trim();
  }
  expect([
    hover(`items={['a']}`),
    hover('size="sm"'),
    hover('onPick='),
    hover('tone="loud"'),
    hover('size="md"'),
    hover('title='),
    hover('.active', 1),
    hover('box.size', 4),
  ]).toEqual([
    'readonly string[] What is listed.',
    '"sm" | "md" | undefined',
    '((item: string) => void) | undefined',
    '"loud" | "calm" | undefined Its colour.',
    '"sm" | "md" | undefined',
    'string | undefined',
    'number | null',
    '"xl"',
  ]);
});
