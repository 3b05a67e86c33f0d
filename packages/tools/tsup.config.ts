import { defineConfig } from 'tsup';

const entries = ['eslint/index', 'plugin/vite', 'plugin/rollup', 'plugin/esbuild', 'plugin/webpack', 'plugin/next'];

export default defineConfig({
  entry: ['src/**/*.ts'],
  bundle: false,
  format: 'esm',
  target: 'node20',
  clean: true,
  // tsup sets `baseUrl`, which TypeScript 6 deprecates.
  dts: {
    entry: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
    compilerOptions: { ignoreDeprecations: '6.0' },
  },
});
