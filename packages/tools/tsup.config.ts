import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['src/**/*.ts'],
  bundle: false,
  format: 'esm',
  target: 'node20',
  clean: true,
  // tsup sets `baseUrl`, which TypeScript 6 deprecates.
  dts: { entry: { 'eslint/index': 'src/eslint/index.ts' }, compilerOptions: { ignoreDeprecations: '6.0' } },
});
