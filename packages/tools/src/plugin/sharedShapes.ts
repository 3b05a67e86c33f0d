import { createHash } from 'node:crypto';

/** It is relative, as a library's build often leaves every other import out of its bundle. */
export const SHARED = /^\0?\.\/props-type-\w+\.js$/;

/** The modules that hold what many props types inherit. Each is named after its text, so none is ever stale. */
export class SharedShapes {
  readonly #sources = new Map<string, string>();

  readonly share = (source: string): string => {
    const specifier = `./props-type-${createHash('sha256').update(source).digest('hex').slice(0, 16)}.js`;
    this.#sources.set(specifier, source);
    return specifier;
  };

  sourceOf(specifier: string): string | undefined {
    return this.#sources.get(specifier);
  }
}
