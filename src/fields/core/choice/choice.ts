import { computed, InvalidOptionsError } from '../../../core/index.js';
import { fault, type Reading } from '../read/reading.js';
import { base } from '../type/base.js';
import type { Behavior } from '../type/behavior.js';
import { createType } from '../type/createType.js';
import type { LoadList, Options } from '../type/plan.js';
import type { Kind } from '../types/field.js';
import { describeProblem, keyOf, listChoices } from './choiceList.js';
import type { Loader } from './loader.js';
import { choiceAttributes, offerChoices } from './offer.js';

async function readChoices(texts: readonly string[], options: Options, load: LoadList): Promise<Reading> {
  const chosen = new Set(texts);
  chosen.delete('');
  if (chosen.size === 0) return undefined;

  const { choices, choiceValue, multiple, name } = options;
  const list = listChoices(typeof choices === 'function' ? await load(choices as Loader) : choices, choiceValue);
  const message = describeProblem(name, list.problem);
  if (message) throw new InvalidOptionsError(message, [{ code: 'rule', severity: 'error', path: [], message }]);

  const values = [...list.byKey].flatMap(([key, { value, disabled }]) => (chosen.has(key) && !disabled ? [value] : []));
  if (values.length === chosen.size) return { value: multiple ? values : values[0] };
  const error = fault('invalid_choice', 'Choose from the options that are on offer.');
  return multiple ? { ...error, kept: [...chosen].flatMap((key) => list.byKey.get(key)?.text ?? []) } : error;
}

export function choiceBehavior<K extends Kind>(kind: K, sorted: boolean = false): Behavior<K> {
  return {
    kind,
    sorted,
    attributes: choiceAttributes,
    offer: (list, options) => offerChoices(list, options, sorted),
    plan: (options, props) => ({
      shape: 'entry',
      props,
      options,
      multiple: !!options.multiple,
      mayBeUnsent: !!(options.multiple || options.expanded),
      normalize: keyOf,
      read: (texts, load) => readChoices(texts, options, load),
    }),
  };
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
        Array.isArray(choices) ? describeProblem(name, listChoices(choices, choiceValue).problem) : undefined,
      ),
);
