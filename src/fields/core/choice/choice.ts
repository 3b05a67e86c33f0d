import { computed, InvalidOptionsError } from '../../../core/index.js';
import { base } from '../base.js';
import type { Behavior, Options, Plan } from '../behavior.js';
import { createType } from '../createType.js';
import { fault, type Reading } from '../reading.js';
import type { Kind } from '../types/field.js';
import { describeProblem, listChoices } from './choiceList.js';
import type { Loader } from './loader.js';

async function readChoices(
  texts: readonly string[],
  options: Options,
  load: (loader: Loader) => Promise<unknown>,
): Promise<Reading> {
  const chosen = new Set(texts);
  chosen.delete('');
  if (chosen.size === 0) return undefined;

  const { choices, choiceValue, multiple, name } = options;
  const list = listChoices(typeof choices === 'function' ? await load(choices as Loader) : choices, choiceValue);
  const message = describeProblem(name, list);
  if (message) throw new InvalidOptionsError(message, [{ code: 'rule', severity: 'error', path: [], message }]);

  const values = [...list.byText.values()]
    .filter((choice) => chosen.has(choice.text) && !choice.disabled)
    .map((choice) => choice.value);
  if (values.length < chosen.size) return fault('invalid_choice', 'Choose from the options that are on offer.');
  return { value: multiple ? values : values[0] };
}

export function choiceBehavior<K extends Kind>(kind: K, sorted: boolean = false): Behavior<K> {
  const plan = (options: Options, props: Options): Plan => ({
    props,
    options,
    entries: [String(options.name)],
    multiple: !!options.multiple,
    read: (texts, load) => readChoices(texts, options, load),
  });
  return { kind, sorted, plan };
}

/**
 * One or several of a list of choices, as a `<select>`, radios or checkboxes. The value keeps the choice's own type.
 *
 * @example
 * defineFields({ plan: choiceType({ choices: ['free', { value: 'team', label: 'Team' }], expanded: true }) });
 */
export const choiceType = /* @__PURE__ */ createType(
  'ChoiceField',
  base,
  /* @__PURE__ */ choiceBehavior('choice'),
  (resolver) =>
    resolver
      .setRequired('choices')
      .setAllowedTypes('choices', 'array|function')
      .setInfo('choices', 'A list of values or of { value, label, group, disabled }, or a function that loads one.')
      .setDefaults({ multiple: false, expanded: false, placeholder: '', preferredChoices: [] })
      .setAllowedTypes('multiple', 'bool')
      .setInfo('multiple', 'Lets several be chosen, which gives an array.')
      .setAllowedTypes('expanded', 'bool')
      .setInfo('expanded', 'Radios or checkboxes, in place of a select.')
      .setAllowedTypes('placeholder', 'string|bool')
      .setAllowedValues('placeholder', [false, (text) => typeof text === 'string'])
      .setInfo('placeholder', 'The text of the empty choice, or false for none.')
      .setAllowedTypes('preferredChoices', 'array')
      .setInfo('preferredChoices', 'Values to list first.')
      .setDefined(['choiceValue', 'choiceLabel', 'groupBy', 'choiceProps'])
      .setAllowedTypes('choiceValue', 'function')
      .setAllowedTypes('choiceLabel', 'function')
      .setAllowedTypes('groupBy', 'function')
      .setAllowedTypes('choiceProps', 'object|function')
      .setDefault(
        'emptyValue',
        computed((options, previous) => (options.multiple ? [] : previous())),
      )
      .addRule(({ name, choices, choiceValue }) =>
        Array.isArray(choices) ? describeProblem(name, listChoices(choices, choiceValue)) : undefined,
      ),
);
