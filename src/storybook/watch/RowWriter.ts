import type { Group, Option } from '../describe.js';
import { isPlainObject, own } from '../objects.js';
import { print, UNREADABLE } from '../print.js';
import type { Contents, ValueRow } from '../report.js';
import { entriesOf, type Entry } from './entries.js';

type Fields = Record<string, unknown>;
type Path = readonly string[];

/** How many pages the panel has asked for, by a row's `id`. */
export type Opened = ReadonlyMap<string, number>;

/** Where a value came from: `input` is what was given, or else what a default holds. */
interface Source {
  input: unknown;
  origin: ValueRow['origin'];
}

/** What is known of a value that a group resolved. */
interface InGroup {
  group: Group;
  source: Source;
}

const ENTRIES_PER_PAGE = 50;
const CHARACTERS_PER_PAGE = 10_000;
// Past these, a group too waits until it is asked for.
const MAX_UNASKED_DEPTH = 12;
const MAX_UNASKED_ROWS = 2000;

/** Writes resolved args as rows of text, as far down as the panel shows them. */
export class RowWriter {
  private budget = MAX_UNASKED_ROWS;

  constructor(private readonly opened: Opened) {}

  resolved(options: readonly Option[], props: Fields, args: Fields): ValueRow[] {
    return this.options(options, props, { input: args, origin: 'given' }, []);
  }

  /** Rows for the args that gave none of `rows`, so that those can be unset too. */
  unused(args: Fields, rows: readonly ValueRow[], note?: string): ValueRow[] {
    const used = new Set(rows.map(({ arg }) => arg));
    return Object.keys(args)
      .filter((name) => args[name] !== undefined && !used.has(name))
      .map((name) => ({ ...this.row({ name, read: () => args[name] }, ['', name]), origin: 'given', note, arg: name }));
  }

  private options(options: readonly Option[], values: Fields, source: Source, path: Path): ValueRow[] {
    const input = isPlainObject(source.input) ? source.input : {};
    const names = new Set([...options.map(({ name }) => name), ...Object.keys(values)]);
    const isTop = path.length === 0;
    return [...names]
      .filter((name) => own(values, name) !== undefined)
      .map((name) => {
        const option = options.find((candidate) => candidate.name === name);
        const aliases = options.filter(({ aliasOf }) => aliasOf === name).map((alias) => alias.name);
        const key = [name, ...aliases].find((candidate) => own(input, candidate) !== undefined);
        const from: Source = key === undefined ? defaultOf(option, source) : { ...source, input: input[key] };
        const inGroup = option?.inside && { group: option.inside, source: from };
        const row = this.row({ name, read: () => values[name] }, [...path, name], inGroup);

        // A group is described against its parent's defaults, so with these args its own defaults may be others.
        const isKnown = option?.group === undefined && (from.origin === 'given' || isTop) && from.input !== undefined;
        const notes = [
          key !== undefined && key !== name && `through the alias ${key}`,
          isKnown && print(from.input) !== row.value && `from ${print(from.input)}`,
        ];
        const note = notes.filter(Boolean).join(', ') || undefined;
        return { ...row, origin: from.origin, note, arg: isTop ? key : undefined };
      });
  }

  private row({ name, read }: Entry, path: Path, inGroup?: InGroup): ValueRow {
    const id = JSON.stringify(path);
    this.budget--;
    try {
      const value = read();
      const isUnasked = inGroup && path.length <= MAX_UNASKED_DEPTH && this.budget > 0;
      const pages = this.opened.get(id) ?? (isUnasked ? 1 : 0);
      return { id, name, value: print(value), ...this.contents(value, pages, path, inGroup) };
    } catch {
      return { id, name, value: UNREADABLE };
    }
  }

  private contents(value: unknown, pages: number, path: Path, inGroup?: InGroup): Contents {
    if (typeof value !== 'object' || value === null || value instanceof RegExp) return textOf(value, pages);
    const entries = entriesOf(value);
    if (entries.size === 0) return {};
    if (pages === 0) return { pages };
    if (inGroup && !inGroup.group.prototype && isPlainObject(value)) {
      return { pages, rows: this.options(inGroup.group.options, value, inGroup.source, path) };
    }

    const areGroups = inGroup?.group.prototype && (Array.isArray(value) || isPlainObject(value));
    const rows = Array.from({ length: Math.min(entries.size, pages * ENTRIES_PER_PAGE) }, (_, index) => {
      const entry = entries.at(index);
      // Two keys of a Map may print alike.
      const key = isPlainObject(value) ? entry.name : String(index);
      if (!areGroups) return this.row(entry, [...path, key]);
      const { origin, input } = inGroup.source;
      const source = { origin, input: own(input, key) };
      return { ...this.row(entry, [...path, key], { group: { options: inGroup.group.options }, source }), origin };
    });
    return { pages, rows, omitted: entries.size - rows.length };
  }
}

/** The contents of a value that has no parts, if its one line cuts it short. */
function textOf(value: unknown, pages: number): Contents {
  if (typeof value === 'function' || !print(value).endsWith('…')) return {};
  if (pages === 0) return { pages };
  const whole = String(value);
  const text = whole.slice(0, pages * CHARACTERS_PER_PAGE);
  return { pages, text, omitted: whole.length - text.length };
}

function defaultOf(option: Option | undefined, group: Source): Source {
  // What a computed group held cannot be seen, so any of its options may come from it.
  if (option?.computed || group.origin === 'computed') return { input: undefined, origin: 'computed' };
  return { input: option?.defaultValue, origin: 'default' };
}
