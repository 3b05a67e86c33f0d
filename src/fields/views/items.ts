import type { Options } from '../core/behavior.js';
import { callOption, listChoices, textOf, type ListedChoice } from '../core/choice/choiceList.js';

/** A choice as it is shown. */
export interface Item extends ListedChoice {
  readonly label: string;
  readonly group: string;
}

export interface Group {
  readonly heading: string;
  readonly items: Item[];
}

function asText(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

/** The usable choices, each with its label and its group, or `''` for none. */
export function toItems(choices: unknown, { choiceValue, choiceLabel, groupBy }: Options): Item[] {
  return [...listChoices(choices, choiceValue).byText.values()].map((choice) => ({
    ...choice,
    label: asText(callOption(choiceLabel, choice.value)) ?? asText(choice.label) ?? choice.text,
    group: asText(callOption(groupBy, choice.value)) ?? asText(choice.group) ?? '',
  }));
}

/** The items that stand for some values or submitted texts, in the order of those. Unknown ones are skipped. */
export function findItems(wanted: readonly unknown[], items: readonly Item[], choiceValue: unknown): Set<Item> {
  if (wanted.length === 0) return new Set();
  const known = new Map<unknown, Item>(items.map((item) => [item.value, item]));
  // Where one choice's text is another's value, the text wins: it may be what someone has just submitted.
  for (const item of items) known.set(item.text, item);
  // An object from a database is equal to a choice's value, and seldom the same.
  const findEqual = (one: unknown): Item | undefined =>
    typeof one === 'object' && one !== null ? known.get(textOf(one, choiceValue)) : undefined;
  return new Set(wanted.flatMap((one) => known.get(one) ?? findEqual(one) ?? []));
}

/** Gathers each group's items where its first one stands. */
export function groupItems(items: readonly Item[]): (Item | Group)[] {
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
