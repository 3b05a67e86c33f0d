import type { JSONSchema, Target } from './schema.js';

/** The parts of a schema that references lead to. */
export class Definitions {
  readonly #keyword: string;
  readonly #pointers = new Map<unknown, string>();
  readonly #schemas = new Map<string, JSONSchema>();

  constructor(readonly target: Target) {
    this.#keyword = target === 'draft-07' ? 'definitions' : '$defs';
  }

  /** A reference to the definition of `owner`. `define` makes it the first time, and is told where it will stand. */
  refer(owner: unknown, stem: string, define: (pointer: string) => JSONSchema): JSONSchema {
    if (!this.#pointers.has(owner)) {
      let name = stem;
      for (let count = 2; this.#schemas.has(name); count++) name = `${stem}-${count}`;
      const pointer = `#/${this.#keyword}/${name}`;
      this.#pointers.set(owner, pointer);
      // Takes the name before `define` can ask for it again.
      this.#schemas.set(name, {}).set(name, define(pointer));
    }
    return { $ref: this.#pointers.get(owner) };
  }

  /** What the root schema needs to hold them. */
  toKeywords(): JSONSchema {
    return this.#schemas.size > 0 ? { [this.#keyword]: Object.fromEntries(this.#schemas) } : {};
  }
}
