import { join } from 'node:path';
import { root, type Project } from './project.js';

export interface BundleOptions {
  mode?: 'development' | 'production';
  minify?: boolean;
}

/** Bundles a file of a project for the browser, as one classic script, and returns its code. */
export type Bundler = (project: Project, entry: string, options?: BundleOptions) => Promise<string>;

const bin = (name: string) => join(root, 'node_modules', '.bin', name);

export const esbuild: Bundler = async (project, entry, { mode = 'production', minify = false } = {}) => {
  const flags = ['--bundle', '--jsx=automatic', `--minify=${minify}`, `--define:process.env.NODE_ENV="${mode}"`];
  return (await project.run(bin('esbuild'), [entry, ...flags])).stdout;
};

export const vite: Bundler = async (project, entry, { mode = 'production', minify = false } = {}) => {
  // An app's build: library mode would leave `process.env.NODE_ENV` in place.
  const build = { minify, rolldownOptions: { input: entry, output: { format: 'iife', entryFileNames: 'bundle.js' } } };
  await project.write({ 'bundle.config.js': `export default ${JSON.stringify({ build })};` });
  await project.run(bin('vite'), ['build', '--config', 'bundle.config.js', '--mode', mode], { NODE_ENV: mode });
  return project.read('dist/bundle.js');
};
