// Not unplugin's loader, which drops a transform's source map unless an earlier loader made one.
import { stripSource } from './stripSource.js';

interface LoaderContext {
  readonly resourcePath: string;
  callback(error: null, code: string, map?: object): void;
}

export default function stripChecksLoader(this: LoaderContext, code: string, map?: object): void {
  const stripped = stripSource(code, this.resourcePath);
  this.callback(null, stripped?.code ?? code, stripped ? { ...stripped.map } : map);
}
