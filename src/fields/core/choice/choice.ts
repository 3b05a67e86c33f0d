import { computed, InvalidOptionsError } from '../../../core/index.js';
import { andThen, type Eventually } from '../form/eventually.js';
import { fault, type Reading } from '../read/reading.js';
import { base } from '../type/base.js';
import type { Behavior } from '../type/behavior.js';
import { createType } from '../type/createType.js';
import type { EntryPlan, LoadList, Options } from '../type/plan.js';
import type { Kind } from '../types/field.js';
import { describeProblem, keyOf, listChoices, type ChoiceList } from './choiceList.js';
import type { Loader } from './loader.js';
import { choiceAttributes, offerChoices } from './offer.js';

function listUsable(choices: unknown, { choiceValue, name }: Options): ChoiceList['byKey'] {
  const { byKey, problem } = listChoices(choices, choiceValue);
  const message = describeProblem(name, problem);
  if (message) throw new InvalidOptionsError(message, [{ code: 'rule', severity: 'error', path: [], message }]);
  return byKey;
}

function pickChoices(chosen: readonly string[], byKey: ChoiceList['byKey'], multiple: boolean): Reading {
  const known = chosen.flatMap((key) => byKey.get(key) ?? []);
  if (known.length === chosen.length && !known.some(({ disabled }) => disabled)) {
    const values = known.sort((a, b) => a.position - b.position).map(({ value }) => value);
    return { value: multiple ? values : values[0] };
  }
  const error = fault('invalid_choice', 'Choose from the options that are on offer.');
  return multiple ? { ...error, kept: known.map(({ text }) => text) } : error;
}

function choiceReader(options: Options): EntryPlan['read'] {
  const { choices, multiple } = options;
  // Each parse has a `load` of its own. All its rows share one list.
  const lists = new WeakMap<LoadList, Eventually<ChoiceList['byKey']>>();
  return (texts, load) => {
    const chosen = [...new Set(texts)].filter((text) => text !== '');
    if (chosen.length === 0) return undefined;
    const list =
      lists.get(load) ??
      andThen(typeof choices === 'function' ? load(choices as Loader) : choices, (all) => listUsable(all, options));
    lists.set(load, list);
    return andThen(list, (byKey) => pickChoices(chosen, byKey, !!multiple));
  };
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
      read: choiceReader(options),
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
