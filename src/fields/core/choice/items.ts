import { isObject } from '../../../core/shared/objects.js';
import { intlLocales, intlPart } from '../read/locale.js';
import type { Options } from '../type/plan.js';
import { callOption, keyOf, listChoices, textOf, type ListedChoice } from './choiceList.js';

/** A choice as it is shown. */
export interface Item extends ListedChoice {
  readonly label: string;
  /** Its heading, or `''` for none. */
  readonly group: string;
}

export interface Items {
  readonly items: Item[];
  /** Why the first label or heading that had to be left out cannot be shown. */
  readonly problem: string | undefined;
}

export interface Group {
  readonly heading: string;
  readonly items: Item[];
}

/** The items in the order of display. */
export interface Arrangement {
  readonly preferred: readonly Item[];
  readonly others: readonly (Item | Group)[];
  readonly selected: ReadonlySet<Item>;
  /** Why a default can be neither shown nor kept. */
  readonly problem: string | undefined;
}

/** The position of an item that stands for a default which is not among the choices. */
const UNLISTED = -1;

/** Marks a `choiceLabel` that is a type's own, and so yields to a label that was written for a choice. */
export function asFallbackLabel<Callback extends object>(choiceLabel: Callback): Callback {
  return Object.assign(choiceLabel, { '~isFallback': true });
}

/** The usable choices, each with its label and its group. */
export function toItems(choices: unknown, { choiceValue, choiceLabel, groupBy }: Options): Items {
  const isFallback = typeof choiceLabel === 'function' && '~isFallback' in choiceLabel;
  let problem: string | undefined;

  const items = [...listChoices(choices, choiceValue).byKey.values()].map((choice) => {
    function asText(written: unknown, role: string): string | undefined {
      if (['string', 'number', 'bigint'].includes(typeof written)) return String(written);
      if (written) problem ??= `the ${role} of ${JSON.stringify(choice.text.slice(0, 80))} must be text`;
    }
    const own = (): string | undefined => asText(choice.label, 'label');
    const called = (): string | undefined => asText(callOption(choiceLabel, choice.value), 'label');
    return {
      ...choice,
      label: (isFallback ? (own() ?? called()) : (called() ?? own())) ?? choice.text,
      group: asText(callOption(groupBy, choice.value), 'group') ?? asText(choice.group, 'group') ?? '',
    };
  });
  return { items, problem };
}

export function sortItems(items: readonly Item[], locale: unknown): Item[] {
  const Collator = intlPart('Collator');
  const compare = Collator ? new Collator(intlLocales(locale)).compare : (a: string, b: string) => a.localeCompare(b);
  return [...items].sort((a, b) => compare(a.label, b.label));
}

/** What `choiceProps` gives an item's option or input. */
export function propsOfItem({ choiceProps }: Options, item: Item): Options {
  if (item.position === UNLISTED) return {};
  const props = callOption(choiceProps, item.value) ?? choiceProps;
  return isObject(props) ? props : {};
}

/** A default stays enabled, as a browser would not submit it otherwise. */
export function isDisabledItem(options: Options, item: Item, selected: ReadonlySet<Item>): boolean {
  return !selected.has(item) && (item.disabled || !!propsOfItem(options, item).disabled);
}

/** The values or texts that a field shows as chosen at first. */
export function defaultsOf({ defaultValue, multiple }: Options): readonly unknown[] {
  if (defaultValue === undefined || defaultValue === null) return [];
  return multiple && Array.isArray(defaultValue) ? defaultValue : [defaultValue];
}

/** The item that stands for each of some values or submitted texts, where there is one. */
function findItems(wanted: readonly unknown[], items: readonly Item[], choiceValue: unknown): (Item | undefined)[] {
  if (wanted.length === 0) return [];
  const byValue = new Map(items.map((item) => [item.value, item]));
  const byKey = new Map(items.map((item) => [keyOf(item.text), item]));
  const inOtherCase = (text: string): Item | undefined => {
    const [upper, lower] = [byKey.get(text.toUpperCase()), byKey.get(text.toLowerCase())];
    return upper && lower ? undefined : (upper ?? lower);
  };
  return wanted.map((one) => {
    // Where one choice's text is another's value, the text wins: it may be what someone has just submitted.
    if (typeof one === 'string') return byKey.get(keyOf(one)) ?? byValue.get(one) ?? inOtherCase(one);
    // A value from a database is equal to a choice's, and seldom the same.
    return byValue.get(one) ?? byKey.get(keyOf(textOfDefault(one, choiceValue) ?? ''));
  });
}

/** The text to submit for a default. A string is taken for one. */
export function textOfDefault(value: unknown, choiceValue: unknown): string | undefined {
  if (value === null || value === undefined) return '';
  return typeof value === 'string' ? value : textOf(value, choiceValue);
}

/** Gathers each group's items where its first one stands. */
function groupItems(items: readonly Item[]): (Item | Group)[] {
  const groups = new Map<string, Group>();
  const rows: (Item | Group)[] = [];
  for (const item of items) {
    const group = groups.get(item.group);
    if (item.group === '') {
      rows.push(item);
    } else if (group) {
      group.items.push(item);
    } else {
      const opened = { heading: item.group, items: [item] };
      groups.set(item.group, opened);
      rows.push(opened);
    }
  }
  return rows;
}

export function arrangeItems(items: readonly Item[], options: Options): Arrangement {
  const { preferredChoices, choiceValue } = options;
  const wanted = Array.isArray(preferredChoices) ? preferredChoices : [];
  const preferred = new Set(findItems(wanted, items, choiceValue).flatMap((item) => item ?? []));
  const defaults = defaultsOf(options);
  const found = findItems(defaults, items, choiceValue);
  const missing = new Set(defaults.flatMap((value, at) => (found[at] ? [] : [textOfDefault(value, choiceValue)])));
  // Such a default is submitted, for `parse` to refuse. Left out, it would be erased by a form that is saved untouched.
  const unlisted = [...missing].flatMap((text): Item[] =>
    text ? [{ value: text, text, label: text, group: '', disabled: false, position: UNLISTED }] : [],
  );
  return {
    preferred: [...preferred],
    others: [...groupItems(items.filter((item) => !preferred.has(item))), ...unlisted],
    selected: new Set([...found.flatMap((item) => item ?? []), ...unlisted]),
    problem: missing.has(undefined) ? 'the default is none of them, and has no text to submit' : undefined,
  };
}
