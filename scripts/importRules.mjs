// The direction of imports, as ESLint configuration. docs/contributing.md tells what each folder is for.
import { dirname, join, relative, resolve } from 'node:path';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import importX from 'eslint-plugin-import-x';

const root = join(import.meta.dirname, '..');

const core = (...folders) => folders.map((folder) => `src/core/${folder}/`);
const engine = ['shared', 'declare', 'issues', 'stages'];
const publicEntries = ['src/index.js', 'src/core/index.js'];

/**
 * What each folder may import, besides its own files: `code` freely, and `types` by `import type`. An item is the
 * start of a path or a package's name. A file goes by the first folder that holds it.
 */
const allowed = {
  'src/core/shared/': {},
  'src/core/declare/': { code: core('shared'), types: core('stages', 'shapes') },
  'src/core/issues/': { code: core('shared', 'declare'), types: core('stages') },
  'src/core/stages/': { code: core('shared', 'declare', 'issues', 'mergers'), types: core('types') },
  'src/core/check/': { code: core(...engine) },
  'src/core/shapes/': { code: core(...engine, 'check') },
  'src/core/resolver/': { code: core(...engine, 'check') },
  'src/core/inspect/': { code: core(...engine, 'check', 'shapes'), types: ['src/core/'] },
  'src/core/mergers/': { code: core('shared'), types: core('types') },
  'src/core/types/': { types: ['src/core/', 'react'] },
  'src/core/': {},
  'src/react/types/': { types: ['src/core/', 'react'] },
  'src/react/': { code: [...core(...engine, 'check'), 'react'], types: core('resolver') },
  'src/entries/': { code: ['src/core/', 'src/react/'], types: ['react'] },
  'src/fields/core/': { code: ['src/core/index.js', ...core('shared')], types: ['react'] },
  'src/fields/': { code: [...publicEntries, ...core('shared'), 'react'] },
  'src/storybook/': { code: ['react-options-resolver', 'react', 'storybook', '@storybook/', 'node:'] },
  'src/prop-types/': { code: ['src/core/', 'src/react/', 'src/entries/', 'react'] },
  'src/catalog/': { code: ['src/core/index.js', ...core('shared', 'declare'), 'src/json-schema/', 'react'] },
  'src/json-schema/': { code: ['src/core/index.js'] },
};

const isWithin = (target, start) =>
  target === start || target.startsWith(start.endsWith('/') || start.endsWith(':') ? start : `${start}/`);

const fromRoot = (path) => relative(root, path).replaceAll('\\', '/');

// The rules at hand either see no difference between code and types, or match a relative path as it is spelled.
const direction = {
  create(context) {
    const folder = Object.keys(allowed).find((start) => isWithin(fromRoot(context.filename), start));
    if (!folder) return {};
    const { code = [], types = [] } = allowed[folder];

    function check(node) {
      const name = node.source?.value;
      if (typeof name !== 'string') return;
      const target = name.startsWith('.') ? fromRoot(resolve(dirname(context.filename), name)) : name;
      const isType = (node.importKind ?? node.exportKind) === 'type';
      if ([folder, ...code, ...(isType ? types : [])].some((start) => isWithin(target, start))) return;
      context.report({ node, message: `${folder} may not import ${target}. See scripts/importRules.mjs.` });
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

export const importRules = [
  {
    files: ['src/**/*.{ts,tsx}', 'packages/*/src/**/*.ts'],
    plugins: { 'import-x': importX, layout: { rules: { direction } } },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }], 'layout/direction': 'error' },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(\\.\\./)+(src|dist)/', message: 'Import the library by its package name.' }] },
      ],
    },
  },
];
