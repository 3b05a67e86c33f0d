import type { Offer } from '../type/behavior.js';
import type { Options } from '../type/plan.js';
import type { ShownChoice } from '../types/resolvedField.js';
import { describeProblem } from './choiceList.js';
import {
  arrangeItems,
  defaultsOf,
  isDisabledItem,
  sortItems,
  textOfDefault,
  toItems,
  type Arrangement,
  type Item,
} from './items.js';

/** An arrangement as one flat list, for markup that is not ours. */
export function toShownChoices({ preferred, others, selected }: Arrangement, options: Options): ShownChoice[] {
  const show = (item: Item, group: string = ''): ShownChoice => ({
    value: item.text,
    label: item.label,
    ...(group !== '' && { group }),
    ...(isDisabledItem(options, item, selected) && { disabled: true }),
    selected: selected.has(item),
  });
  return [
    ...preferred.map((item) => show(item)),
    ...others.flatMap((row) => ('items' in row ? row.items.map((item) => show(item, row.heading)) : show(row))),
  ];
}

export function offerChoices(list: unknown, options: Options, sorted: boolean): Offer {
  const { items, problem } = toItems(list, options);
  const arrangement = arrangeItems(sorted ? sortItems(items, options.locale) : items, options);
  return {
    choices: toShownChoices(arrangement, options),
    problem: describeProblem(options.name, problem ?? arrangement.problem),
  };
}

function selectedTexts(options: Options, choices: readonly ShownChoice[] | undefined): string[] {
  if (choices) return choices.flatMap(({ value, selected }) => (selected ? [value] : []));
  return defaultsOf(options).flatMap((one) => textOfDefault(one, options.choiceValue) ?? []);
}

/** The attributes of a `<select>`, or with `expanded` those of each input. */
export function choiceAttributes(options: Options, choices?: readonly ShownChoice[]): Options {
  const { expanded, multiple, required, defaultValue } = options;
  // On several checkboxes, `required` would demand every one of them.
  if (expanded && multiple) return { type: 'checkbox', required: !!required && choices?.length === 1 };
  if (expanded) return { type: 'radio' };
  const texts = selectedTexts(options, choices);
  const hasDefault = defaultValue !== undefined && defaultValue !== null;
  return {
    multiple: multiple ? true : undefined,
    defaultValue: !hasDefault ? undefined : multiple ? texts : (texts[0] ?? ''),
  };
}
