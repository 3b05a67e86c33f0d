// Builds the project in the working folder for development, and prints what that took.
import { statSync } from 'node:fs';
import { build } from 'esbuild';

const start = performance.now();
const plugins = process.argv.includes('--plugin')
  ? [(await import('react-options-resolver-tools/esbuild')).default()]
  : [];
const define = { 'process.env.NODE_ENV': '"development"' };
await build({
  entryPoints: ['src/index.ts'],
  outfile: 'out.mjs',
  bundle: true,
  format: 'esm',
  minify: true,
  external: ['react'],
  define,
  plugins,
});
const seconds = (performance.now() - start) / 1000;
console.log(
  JSON.stringify({
    seconds,
    megabytes: Math.round(process.resourceUsage().maxRSS / 1024),
    bytes: statSync('out.mjs').size,
  }),
);
