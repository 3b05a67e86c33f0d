// For webpack and Turbopack. Not unplugin's loader, which drops a source map unless an earlier loader made one.
import { printNotice } from './notices.js';
import { createRunner, type PluginOptions } from './options.js';

interface LoaderContext {
  readonly resourcePath: string;
  readonly loaders?: readonly { path?: string }[];
  getOptions(): PluginOptions & { enforce?: 'pre' | 'post' };
  addDependency(file: string): void;
  emitWarning(warning: Error): void;
  callback(error: null, code: string, map?: object): void;
}

export default function loader(this: LoaderContext, code: string, map?: object): void {
  const { enforce, ...options } = this.getOptions();
  // ts-loader would hold the rewritten code to the project's types, so it goes first.
  const turn = this.loaders?.some(({ path = '' }) => /[\\/]ts-loader[\\/]/.test(path)) ? 'post' : 'pre';
  const runner = createRunner(options);
  const isDue = (enforce ?? turn) === turn && runner.isIncluded(this.resourcePath);
  const result = isDue ? runner.run(code, this.resourcePath, { map }) : undefined;
  for (const file of result?.dependencies ?? []) this.addDependency(file);
  // The stack would be the plugin's own.
  for (const notice of result?.warnings ?? []) {
    this.emitWarning(Object.assign(new Error(printNotice(notice)), { stack: '' }));
  }
  this.callback(null, result?.code ?? code, result?.map ?? map);
}
