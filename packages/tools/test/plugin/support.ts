import { symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import forEsbuild from 'react-options-resolver-tools/esbuild';
import { createFolder } from '../support/command.js';

export const root = join(import.meta.dirname, '../../../..');

export const tsconfig = (compilerOptions = {}) =>
  JSON.stringify({
    compilerOptions: { strict: true, jsx: 'react-jsx', module: 'preserve', types: [], ...compilerOptions },
  });

/** A user's project, with the checkout's packages installed. */
export function createProject(files: Record<string, string>): string {
  const folder = createFolder({ 'package.json': '{ "type": "module" }', ...files });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
  return folder;
}

let count = 0;

/** Bundles a project's `index` with the plugin, as an app would. */
export async function bundle(folder: string, mode = 'production', options: BuildOptions & { plugin?: object } = {}) {
  const { plugin, ...settings } = options;
  const { outputFiles, warnings } = await build({
    entryPoints: ['./index'],
    absWorkingDir: folder,
    bundle: true,
    write: false,
    format: 'cjs',
    jsx: 'automatic',
    minifySyntax: true,
    external: ['react', 'react-dom'],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    plugins: [forEsbuild(plugin)],
    logLevel: 'silent',
    ...settings,
  });
  const code = outputFiles![0].text;
  return {
    code,
    warnings: warnings.map(({ location, text }) =>
      location ? `${location.file}:${location.line}:${location.column + 1} ${text}` : text,
    ),
    load() {
      const file = join(folder, `bundle-${count++}.cjs`);
      writeFileSync(file, code);
      return createRequire(file)(file);
    },
  };
}

/** Whether a bundle has the resolver's class, by a method that nothing else has. */
export const hasClass = (code: string) => code.includes('getMissingOptions');
