import { isNothing, nothing, type JSONSchema, type Target } from './schema.js';

/** The parts of a schema that references lead to. */
export class Definitions {
  readonly #keyword: string;
  /** By owner, and then by level. */
  readonly #names = new Map<unknown, string[]>();
  readonly #schemas = new Map<string, JSONSchema>();

  constructor(readonly target: Target) {
    this.#keyword = target === 'draft-07' ? 'definitions' : '$defs';
  }

  /**
   * A reference to the definition of `owner`, which has one for each `level`. `define` makes it the first time, and is
   * told where it will stand.
   */
  refer(owner: unknown, stem: string, define: (pointer: string) => JSONSchema, level = 0): JSONSchema {
    const names = this.#names.get(owner) ?? this.#names.set(owner, []).get(owner)!;
    if (names[level] === undefined) {
      let name = stem;
      for (let count = 2; this.#schemas.has(name); count++) name = `${stem}-${count}`;
      names[level] = name;
      const start = this.#schemas.size;
      // Takes the name before `define` can ask for it again.
      this.#schemas.set(name, {}).set(name, define(this.#pointerTo(name)));
      if (isNothing(this.#schemas.get(name)!)) this.#forget([...this.#schemas.keys()].slice(start + 1));
    }
    const name = names[level]!;
    return isNothing(this.#schemas.get(name)!) ? nothing() : { $ref: this.#pointerTo(name) };
  }

  /** What `root` needs to hold those that it leads to. */
  toKeywords(root: JSONSchema): JSONSchema {
    const reference = new RegExp(`"\\$ref":"#/\\$?${this.#keyword.replace('$', '')}/([\\w-]+)`, 'g');
    const namesIn = (schema: unknown): string[] =>
      Array.from(JSON.stringify(schema ?? {}).matchAll(reference), ([, name]) => name!);
    const used = new Set(namesIn(root));
    for (const name of used) for (const other of namesIn(this.#schemas.get(name))) used.add(other);
    const kept = [...this.#schemas].filter(([name]) => used.has(name));
    return kept.length > 0 ? { [this.#keyword]: Object.fromEntries(kept) } : {};
  }

  #pointerTo(name: string): string {
    return `#/${this.#keyword}/${name}`;
  }

  /** Those made inside one that turned out to take nothing may refer to it, so they are made again when needed. */
  #forget(forgotten: readonly string[]): void {
    for (const names of this.#names.values()) {
      names.forEach((name, level) => forgotten.includes(name) && delete names[level]);
    }
  }
}
