import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import optionsResolver from './packages/tools/src/plugin/vite.js';

const path = (relative: string): string => join(import.meta.dirname, relative);
const tools = (relative: string): string => path(`packages/tools/src/${relative}`);

// Tests import the package by its name, and get the source.
const entries = [
  { find: /^react-options-resolver$/, replacement: path('src/index.ts') },
  { find: /^react-options-resolver\/(.*)$/, replacement: path('src/$1') },
  { find: /^react-options-resolver-tools\/(vite|rollup|esbuild|webpack|next)$/, replacement: tools('plugin/$1') },
  { find: /^react-options-resolver-tools\/eslint$/, replacement: tools('eslint') },
];

const react18 = ['react', 'react-dom', '@testing-library/react', '@testing-library/dom'].map((name) => ({
  find: name,
  replacement: path(`test/react18/node_modules/${name}`),
}));

const withReact = ['test/{react,fields,prop-types,catalog}/**/*.test.{ts,tsx}'];

export default defineConfig({
  // The example design system and the docs' examples take their checks from their props types.
  plugins: [optionsResolver({ include: [path('stories'), path('test/docs/.examples-*/*')] })],
  test: {
    // Testing Library cleans up between tests only with this.
    globals: true,
    testTimeout: 30_000,
    alias: entries,
    projects: [
      { extends: true, test: { name: 'core', include: ['test/{core,json-schema}/**/*.test.{ts,tsx}'] } },
      { extends: true, test: { name: 'tools', include: ['packages/tools/test/**/*.test.{ts,tsx}'] } },
      {
        extends: true,
        test: {
          name: 'react19',
          environment: 'jsdom',
          env: { REACT_MAJOR: '19' },
          include: [...withReact, 'test/{storybook,docs}/**/*.test.{ts,tsx}'],
        },
      },
      {
        extends: true,
        resolve: { alias: react18 },
        test: { name: 'react18', environment: 'jsdom', env: { REACT_MAJOR: '18' }, include: withReact },
      },
    ],
  },
});
