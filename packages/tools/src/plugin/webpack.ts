import { createRunner, LOADER, NAME, type PluginOptions } from './options.js';

/** The part of webpack's compiler that the plugin uses. */
interface Compiler {
  options: { module: { rules: unknown[] } };
  hooks: { afterCompile: { tap(name: string, callback: (compilation: { warnings: Error[] }) => void): void } };
}

/**
 * Takes each resolver's checks from its props type, and compiles its chain for production.
 *
 * @example
 * export default { entry: './src/index.ts', plugins: [optionsResolver()] };
 */
export default function optionsResolver(options: PluginOptions = {}): {
  name: string;
  apply(compiler: Compiler): void;
} {
  const runner = createRunner(options);
  return {
    name: NAME,
    apply(compiler) {
      for (const enforce of ['pre', 'post']) {
        compiler.options.module.rules.push({
          enforce,
          include: runner.isIncluded,
          loader: LOADER,
          options: { ...options, enforce },
        });
      }
      compiler.hooks.afterCompile.tap(NAME, ({ warnings }) => {
        if (runner.complaint()) warnings.push(new Error(runner.complaint()));
      });
    },
  };
}
