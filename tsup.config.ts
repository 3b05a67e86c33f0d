import { readFile, writeFile } from 'node:fs/promises';
import { defineConfig, type Options } from 'tsup';

const dualEntries = [
  'index.ts',
  'catalog/index.ts',
  'core/index.ts',
  'fields/index.ts',
  'fields/core/index.ts',
  'json-schema/index.ts',
  'prop-types/index.ts',
];
const storybookEntries = ['index.ts', 'preview.ts', 'manager.tsx', 'preset.ts'].map((file) => `storybook/${file}`);

function types(files: string[]): Options['dts'] {
  return {
    entry: Object.fromEntries(files.map((file) => [file.replace(/\.tsx?$/, ''), `src/${file}`])),
    // The bundler moves the import of React's types to a file's first line, away from its `@ts-ignore`.
    banner: "/** @ts-ignore The core works without React's types. */",
    // tsup sets `baseUrl`, which TypeScript 6 deprecates.
    compilerOptions: { ignoreDeprecations: '6.0' },
  };
}

const sameAsIndex = "export * from './index.cjs';\n";

/** The compiler takes two copies of a class's types for unrelated, so the ES entries borrow those of CommonJS. */
async function shareTypes(): Promise<void> {
  for (const file of dualEntries) {
    await writeFile(`dist/${file.replace(/ts$/, 'd.ts')}`, sameAsIndex);
  }
  // The lite entry has the root's types. Built apart, both would import helpers from a file that no user can name.
  for (const file of ['lite.d.ts', 'lite.d.cts']) await writeFile(`dist/${file}`, sameAsIndex);
  // Likewise, the fields' two entries have their types in one file. The compiler spells out a helper that is not exported.
  const fieldsCore = await readFile('src/fields/core/index.ts', 'utf8');
  await writeFile('dist/fields/core/index.d.cts', fieldsCore.replace(/from '.*'/g, "from '../index.cjs'"));
  // Only the plugin's output imports this entry, after the types are checked. Its own types are internal.
  for (const file of ['1.d.ts', '1.d.cts']) await writeFile(`dist/compiled/${file}`, 'export {};\n');
}

// One file per module: bundling would drop each 'use client', and give each entry a core of its own.
const shared: Options = { bundle: false, target: 'es2022', external: ['react-options-resolver'] };

export default defineConfig([
  {
    ...shared,
    format: 'esm',
    entry: ['src/**/*.{ts,tsx}'],
    dts: types(storybookEntries),
    onSuccess: shareTypes,
  },
  {
    ...shared,
    format: 'cjs',
    entry: ['src/**/*.{ts,tsx}', '!src/storybook'],
    dts: types(dualEntries.filter((file) => file !== 'fields/core/index.ts')),
    plugins: [
      {
        name: 'require-cjs-files',
        renderChunk: (code) => ({ code: code.replace(/(require\("\.[^"]*)\.js"/g, '$1.cjs"') }),
      },
    ],
  },
]);
