import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Linter } from 'eslint';
import { root } from '../support/project.js';

const read = (path: string) => readFileSync(join(root, path), 'utf8');

/** The text of each file of a folder whose name matches, by its path in that folder. */
function filesOf(folder: string, pattern: RegExp) {
  const paths = readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).filter((path) =>
    pattern.test(path),
  );
  return paths.sort().map((path) => ({ path, text: read(join(folder, path)) }));
}

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;
const stem = (path: string) => path.replace(/\.\w+$/, '');
const isClient = (text: string) => /^(["']use strict["'];\s*)?["']use client["'];/.test(text);

const sources = filesOf('src', /\.tsx?$/);

describe.each(['js', 'cjs'])('the .%s files', (extension) => {
  const built = filesOf('dist', new RegExp(`\\.${extension}$`));

  it('make no code from text', () => {
    const config: Linter.Config = {
      linterOptions: { noInlineConfig: true },
      languageOptions: { globals: { globalThis: false, window: false, setTimeout: false, setInterval: false } },
      rules: { 'no-eval': 'error', 'no-implied-eval': 'error', 'no-new-func': 'error' },
    };
    const makesCode = (text: string) => new Linter().verify(text, config).some(({ severity }) => severity === 2);
    expect(['eval("1")', 'new Function("")'].map(makesCode)).toEqual([true, true]);
    expect(built.filter(({ text }) => makesCode(text)).map(({ path }) => path)).toEqual([]);
  });

  it("keep each 'use client' of the source", () => {
    const marked = (files: typeof built) => files.filter(({ text }) => isClient(text)).map(({ path }) => stem(path));
    expect(marked(built)).toEqual(marked(sources));
    expect(marked(built)).not.toEqual([]);
  });
});

it("'use client' marks only the hook, withOptions, the provider, `useForm` and the field components", async () => {
  const load = (path: string) => import(join(root, 'dist', path));
  const clientFiles = filesOf('dist', /\.js$/).filter(({ text }) => isClient(text));
  const clientValues = (await Promise.all(clientFiles.map(({ path }) => load(path)))).flatMap(Object.values);
  const marked = (entry: object) =>
    Object.entries(entry).flatMap(([name, value]) => (clientValues.includes(value) ? [name] : []));
  const fields = await load('fields/index.js');

  expect(marked(await load('index.js')).sort()).toEqual(['OptionsProvider', 'useResolvedProps', 'withOptions']);
  expect(marked(fields)).toEqual(Object.keys(fields).filter((name) => /Field$|^useForm$/.test(name)));
  expect(clientFiles.filter(({ path }) => /^(core|fields.core|storybook)|index\.js$/.test(path))).toEqual([]);
});

describe('annotations', () => {
  it.each([/\/\* @__PURE__ \*\//g, /\/[*/] @__NO_SIDE_EFFECTS__/g])('%s reaches the ES build', (pattern) => {
    const annotated = sources.filter(({ text }) => count(text, pattern) > 0);
    const lost = annotated.filter(
      ({ path, text }) => count(read(`dist/${stem(path)}.js`), pattern) < count(text, pattern),
    );
    expect(annotated).not.toEqual([]);
    expect(lost.map(({ path }) => path)).toEqual([]);
  });
});

it.each(['package-lock.json', 'test/react18/package-lock.json'])('%s names no registry', (path) => {
  const packages = Object.entries<{ resolved?: string; link?: true }>(JSON.parse(read(path)).packages);
  expect(packages.length).toBeGreaterThan(1);
  expect(packages.filter(([, { resolved, link }]) => resolved && !link).map(([name]) => name)).toEqual([]);
});
