// Writes shapes as constants that a bundler drops when nothing names them.
import type { PropsType, Section } from './shape.js';

/** Takes the source of a module whose default export many modules need, and gives the specifier to import it by. */
export type Share = (source: string) => string;

/** A shorter text costs less than a name would save. */
const MAX_INLINE = 24;
const MIN_SHARED = 300;

function keyText(key: string): string {
  if (key === '__proto__') return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}

/** Writes the shapes of one module, each distinct one once. */
export class ShapeWriter {
  readonly statements: string[] = [];
  readonly #byText = new Map<string, string>();
  readonly #written = new Map<object, string>();
  /** The objects being written, each with a name once a part of it has referred back to it. */
  readonly #open = new Map<object, string | undefined>();
  #count = 0;

  constructor(
    private readonly prefix: string,
    private readonly file?: string,
    private readonly share?: Share,
  ) {}

  /**
   * An expression for a props type. What it needs is added to `statements`, but for the spreads, which a bundler would
   * take for effects.
   */
  write({ variants, isOpen }: PropsType): string {
    const objects = variants.map(({ sections, index }) => {
      const spread = (key: 'props' | 'foreign'): string =>
        sections.flatMap((one) => (Object.keys(one[key]).length ? `...${this.#part(one, key)}` : [])).join(', ');
      const fields = [`props: { ${spread('props')} }`, `foreign: [${spread('foreign')}]`];
      return `{ ${[...fields, ...(index ? [`index: ${this.#value(index).text}`] : [])].join(', ')} }`;
    });
    return `{ objects: [${objects.join(', ')}]${isOpen ? ', loose: true' : ''} }`;
  }

  #part(section: Section, key: 'props' | 'foreign'): string {
    if (this.share && section.file && section.file !== this.file) {
      const writer = new ShapeWriter('shape');
      const { text } = writer.#value(section[key]);
      const source = [...writer.statements, `export default ${text};\n`].join('\n');
      if (source.length >= MIN_SHARED) {
        const specifier = JSON.stringify(this.share(source));
        return this.#named(specifier, (name) => `import ${name} from ${specifier};`);
      }
    }
    return this.#value(section[key]).text;
  }

  /** `isEarly` tells that the text names a constant that is not yet defined. */
  #value(value: unknown): { text: string; isEarly?: boolean } {
    if (typeof value !== 'object' || !value)
      return { text: typeof value === 'bigint' ? `${value}n` : JSON.stringify(value) };
    if (this.#written.has(value)) return { text: this.#written.get(value)! };
    if (this.#open.has(value)) {
      return { text: this.#open.set(value, this.#open.get(value) ?? this.#newName()).get(value)!, isEarly: true };
    }
    if (Array.isArray(value)) {
      const items = value.map((item) => this.#value(item));
      const text = `[${items.map((item) => item.text).join(', ')}]`;
      return items.some(({ isEarly }) => isEarly) ? { text, isEarly: true } : { text: this.#constant(text) };
    }

    this.#open.set(value, undefined);
    const fields = Object.entries(value).map(([key, field]) => {
      const { text, isEarly } = this.#value(field);
      return isEarly ? `get ${keyText(key)}() { return ${text}; }` : `${keyText(key)}: ${text}`;
    });
    const literal = fields.length ? `{ ${fields.join(', ')} }` : '{}';
    const name = this.#open.get(value);
    this.#open.delete(value);
    if (name) this.statements.push(`const ${name} = ${literal};`);
    return { text: this.#written.set(value, name ?? this.#constant(literal)).get(value)! };
  }

  #constant(text: string): string {
    return text.length <= MAX_INLINE ? text : this.#named(text, (name) => `const ${name} = ${text};`);
  }

  #named(text: string, statementOf: (name: string) => string): string {
    if (!this.#byText.has(text)) {
      this.#byText.set(text, this.#newName());
      this.statements.push(statementOf(this.#byText.get(text)!));
    }
    return this.#byText.get(text)!;
  }

  #newName(): string {
    return `${this.prefix}${++this.#count}`;
  }
}
