import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import { format } from 'node:util';
import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import * as library from 'react-options-resolver';
import * as adapter from 'react-options-resolver/prop-types';
import { migrate } from '../../src/migrate/migrate.js';

export type Files = Record<string, string>;

/** Takes away the indentation that a template has in a test. */
export function dedent(text: string): string {
  const indent = /^\n( *)/.exec(text)?.[1];
  return indent === undefined ? text : text.slice(1).replace(new RegExp(`^ {0,${indent.length}}`, 'gm'), '');
}

const ui = { name: 'ui', version: '2.0.0', hasServerComponents: false };
const noProgress = () => ({ advance() {}, end() {} });
const migrateOnce = (files: Files) =>
  migrate(
    Object.entries(files).map(([file, code]) => ({ file, code, isUtf8: true, package: ui })),
    noProgress,
  );

/** Migrates files, or the one file `a.jsx`, and checks that a second run would change nothing. */
export function convert(given: Files | string) {
  const entries = Object.entries(typeof given === 'string' ? { 'a.jsx': given } : given);
  const before: Files = Object.fromEntries(entries.map(([file, code]) => [file, dedent(code)]));
  const { outputs, list, converted } = migrateOnce(before);
  const { findings, notes } = list(outputs);
  const after: Files = { ...before, ...Object.fromEntries(outputs) };
  expect(migrateOnce(after).outputs).toEqual(new Map());

  const lines = (all: typeof findings) => all.map(({ file, line, message }) => `${file}:${line}: ${message}`);
  return { before, after, code: Object.values(after)[0], listed: lines(findings), notes: lines(notes), converted };
}

const root = join(import.meta.dirname, '../../../..');
const requireWith = { 18: createRequire(join(root, 'test/react18/')), 19: createRequire(join(root, 'test/')) };

/** Runs files with the automatic JSX runtime, and gives the exports of the first. */
export function load(files: Files, react: 18 | 19) {
  const modules = new Map();
  const packages = { 'react-options-resolver': library, 'react-options-resolver/prop-types': adapter };

  function run(file: string) {
    if (modules.has(file)) return modules.get(file).exports;
    const module = { exports: {} };
    modules.set(file, module);
    const require = (name: string) => {
      if (!name.startsWith('.')) return packages[name] ?? requireWith[react](name);
      const path = posix.join(posix.dirname(file), name);
      return run(Object.keys(files).find((each) => [path, `${path}/index`].includes(each.replace(/\.\w+$/, '')))!);
    };
    const { code } = transformSync(files[file], { loader: 'tsx', jsx: 'automatic', format: 'cjs' });
    compileFunction(code, ['module', 'exports', 'require'])(module, module.exports, require);
    return module.exports;
  }
  return run(Object.keys(files)[0]);
}

/** Renders a component on the server, and gives what it logged too. */
export function render(Component: unknown, props: object, react: 18 | 19) {
  const logged: string[] = [];
  const spy = vi.spyOn(console, 'error').mockImplementation((...args) => {
    logged.push(args[0] instanceof Error ? args[0].message : format(...args));
  });
  library.resetWarnings();
  try {
    const element = requireWith[react]('react/jsx-runtime').jsx(Component, props);
    return { html: requireWith[react]('react-dom/server').renderToStaticMarkup(element), logged };
  } finally {
    spy.mockRestore();
  }
}

/** Checks that the export `App` renders `html` as it was on React 18, and once migrated on React 19. */
export function expectSameHtml(given: Files | string, html: string) {
  const result = convert(given);
  expect(result.listed).toEqual([]);
  expect(result.converted).toBeGreaterThan(0);
  expect(render(load(result.before, 18).App, {}, 18).html).toBe(html);
  expect(render(load(result.after, 19).App, {}, 19)).toEqual({ html, logged: [] });
  return result;
}
