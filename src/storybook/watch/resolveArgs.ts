import {
  describeOptions,
  resolveProps,
  type Issue,
  type OptionDescription,
  type OptionsResolver,
} from 'react-options-resolver';
import { isGroup } from '../argTypes/shape.js';
import { isPlainObject, own } from '../objects.js';
import { print, printError } from '../print.js';
import type { ResolvedArgs, ValueRow } from '../report.js';

type Fields = Record<string, unknown>;
type Options = readonly OptionDescription[];

/** Where a value came from: `input` is what was given, or else what a default holds. */
interface Source {
  input: unknown;
  origin: ValueRow['origin'];
}

const MAX_ENTRIES = 50;
const MAX_DEPTH = 12;
const MAX_NESTED_ROWS = 2000;

/** What a story's args resolve to, as rows of text, and the issues on the way. */
export function resolveArgs(resolver: OptionsResolver, args: Fields): { resolved: ResolvedArgs; issues: Issue[] } {
  const issues: Issue[] = [];
  try {
    const props: Fields = resolveProps(resolver, args, { check: true, onIssue: (issue) => void issues.push(issue) });
    const rows = new RowWriter().group(describeOptions(resolver), props, { input: args, origin: 'given' }, []);
    return { resolved: { rows }, issues };
  } catch (error) {
    return { resolved: { rows: [], failure: printError(error) }, issues };
  }
}

class RowWriter {
  private budget = MAX_NESTED_ROWS;

  /** `parents` are the groups around this one, the nearest first. */
  group(options: Options, values: Fields, source: Source, parents: Options): ValueRow[] {
    const input = isPlainObject(source.input) ? source.input : {};
    const names = new Set([...options.map(({ name }) => name), ...Object.keys(values)]);
    return [...names]
      .filter((name) => own(values, name) !== undefined)
      .map((name) => {
        const option = options.find((candidate) => candidate.name === name);
        const aliases = options.filter(({ aliasOf }) => aliasOf === name).map((alias) => alias.name);
        const key = [name, ...aliases].find((candidate) => own(input, candidate) !== undefined);
        const from: Source = key === undefined ? defaultOf(option, source) : { ...source, input: input[key] };

        const row: ValueRow = { name, value: print(values[name]), origin: from.origin };
        if (key !== undefined && key !== name) row.note = `through the alias ${key}`;
        if (option && isGroup(option)) return { ...row, ...this.inside(option, values[name], from, parents) };
        // A group is described against its parent's defaults, so with these args its own defaults may be others.
        const isKnown = from.origin === 'given' || parents.length === 0;
        if (isKnown && from.input !== undefined && print(from.input) !== row.value) {
          row.note = [row.note, `from ${print(from.input)}`].filter(Boolean).join(', ');
        }
        return row;
      });
  }

  private inside(group: OptionDescription, value: unknown, source: Source, parents: Options): Partial<ValueRow> {
    if (parents.length >= MAX_DEPTH || this.budget <= 0) return {};
    const options = group.options ?? repeatedOptions(group, parents);
    const rowsOf = (values: unknown, from: Source): ValueRow[] | undefined => {
      if (!isPlainObject(values) || this.budget <= 0) return undefined;
      this.budget -= Object.keys(values).length + 1;
      return this.group(options, values, from, [{ ...group, options }, ...parents]);
    };
    if (!group.prototype) return { rows: rowsOf(value, source) };
    if (!Array.isArray(value) && !isPlainObject(value)) return {};

    const entries = Object.entries(value);
    const rows = entries.slice(0, MAX_ENTRIES).map(([key, entry]) => ({
      name: Array.isArray(value) ? `[${key}]` : key,
      value: print(entry),
      origin: source.origin,
      rows: rowsOf(entry, { ...source, input: own(source.input, key) }),
    }));
    return { rows, omitted: entries.length - rows.length };
  }
}

function defaultOf(option: OptionDescription | undefined, group: Source): Source {
  // What a computed group held cannot be seen, so any of its options may come from it.
  if (option?.computed || group.origin === 'computed') return { input: undefined, origin: 'computed' };
  return { input: option?.defaultValue, origin: 'default' };
}

/** A recursive group repeats one around it: the nearest of its name, or else the nearest. */
function repeatedOptions(group: OptionDescription, parents: Options): Options {
  return (parents.find(({ name }) => name === group.name) ?? parents[0])?.options ?? [];
}
