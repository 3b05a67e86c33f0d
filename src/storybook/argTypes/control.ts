import type { InputType, SBType } from 'storybook/internal/types';
import { createUnfold, type Group, type Option, type Unfold } from '../describe.js';
import { isPlainObject } from '../objects.js';
import { print } from '../print.js';
import { shapeOf } from './shape.js';
import { AS_IT_IS } from './urlTypes.js';

/** Storybook infers a control from `type` and the user's matchers, so `control` is set only where that is not enough. */
export type Control = Pick<InputType, 'control' | 'options' | 'mapping'> & { type: SBType };

const MAX_RADIO_BUTTONS = 5;

/**
 * The control for an option, or `undefined` if nothing is known about its values.
 * Among several types, the story's `arg` or else the default picks the one to edit.
 */
export function controlOf(option: Option, arg?: unknown, unfold = createUnfold()): Control | undefined {
  if (option.inside) return { type: groupType(option.inside, unfold) };
  const { literals, closed, types } = shapeOf(option);
  if (closed) return choiceOf(literals);

  const sample = arg ?? option.defaultValue;
  // `'sm' | (string & {})` takes any text, and lists those that are meant.
  const isSuggested = option.shape && types.includes('string') && literals.some((value) => typeof value === 'string');
  if (isSuggested && Object(sample) !== sample) {
    return choiceOf([...new Set([...literals, ...(sample == null ? [] : [sample])])]);
  }
  const sampled = sample == null ? undefined : typeOf(sample);
  if (types.length === 0 || types.includes('any')) return sampled ? controlOfType(sampled) : undefined;
  // A text field would show an element as empty, and replace it at the first key.
  if (types.includes('node') && (sampled === 'element' || sampled === 'array')) return controlOfType('element');

  const controls = types.map(controlOfType);
  const editable = controls.filter((control) => !isDisabled(control));
  const sampledName = sampled && controlOfType(sampled).type.name;
  return controls.find(({ type }) => type.name === sampledName) ?? editable[0] ?? controls[0];
}

/** Whether reading the option from the URL as `type` would lose or change a value that it allows. */
export function exceedsType(option: Option, type: SBType): boolean {
  const { literals, types } = shapeOf(option);
  if (type.name === 'enum' || type.name === 'function') return false;
  if (type.name === 'date' || option.inside?.prototype === true) return true;
  const allowed = [...types, ...literals.map(typeOf)].filter((name) => name !== 'null');
  if (type.name === 'other')
    return allowed.length === 0 || allowed.some((name) => name === 'any' || !isDisabled(controlOfType(name)));
  // In the URL, the text "5" is a number. It stays text where only text would do.
  if (type.name === 'string') return allowed.some((name) => ['number', 'int', 'scalar', 'any'].includes(name));
  return allowed.some((name) => controlOfType(name).type.name !== type.name);
}

function controlOfType(type: string): Control {
  if (type.endsWith('[]')) {
    const item = type.slice(0, -2);
    const control = controlOfType(item);
    // The JSON editor can write a list only of what JSON can hold.
    const writable = item.startsWith('(') || item === 'any' || (!isDisabled(control) && item !== 'Date');
    const value =
      ['string', 'number', 'int', 'boolean'].includes(item) || item.endsWith('[]') ? control.type : AS_IT_IS;
    return { type: { name: 'array', value }, ...(!writable && { control: { disable: true } }) };
  }
  switch (type) {
    case 'string':
    case 'scalar':
    case 'node':
      return { type: { name: 'string' } };
    case 'number':
    case 'boolean':
      return { type: { name: type } };
    case 'int':
      return { type: { name: 'number' }, control: { type: 'number', step: 1 } };
    case 'array':
    case 'iterable':
      return { type: { name: 'array', value: AS_IT_IS } };
    case 'object':
      return { type: { name: 'object', value: {} } };
    case 'Date':
      return { type: { name: 'date' }, control: { type: 'date' } };
    case 'function':
      return { type: { name: 'function' }, control: { disable: true } };
    default:
      return { type: { name: 'other', value: type }, control: { disable: true } };
  }
}

/** The control for the `options` that a story lists, or else for the keys of its `mapping`. */
export function controlOfChoices(own: Control, { options, mapping }: Pick<InputType, 'options' | 'mapping'>): Control {
  const choices = options ?? (mapping && isDisabled(own) ? Object.keys(mapping) : undefined);
  if (!Array.isArray(choices)) return own;
  const isOfItems = own.type.name === 'array' && ![...choices, ...Object.values(mapping ?? {})].some(Array.isArray);
  const fitsRadios = own.type.name === 'enum' && choices.length <= MAX_RADIO_BUTTONS;
  const type = isOfItems ? 'multi-select' : fitsRadios ? 'radio' : 'select';
  return { ...own, options: choices, control: { ...(own.options && (own.control as object)), type } };
}

function choiceOf(values: readonly unknown[]): Control {
  if (values.length === 2 && values.includes(true) && values.includes(false)) return { type: { name: 'boolean' } };
  // Storybook sends a choice as JSON and tells choices apart by their text. Any other goes by a label.
  const texts = values.map((value) => (survivesJson(value) ? String(value) : undefined));
  const taken = new Set(texts);
  const mapping = new Map<string, unknown>();
  const options = values.map((value, index) => {
    const text = texts[index];
    if (text !== undefined && texts.indexOf(text) === index) return value;
    const label = taken.has(print(value)) ? `${print(value)} (${index + 1})` : print(value);
    taken.add(label);
    mapping.set(label, value);
    return label;
  });
  return {
    type: { name: 'enum', value: options as string[] },
    options,
    control: {
      type: values.length > MAX_RADIO_BUTTONS ? 'select' : 'radio',
      ...(options.includes('') && { labels: { '': '""' } }),
    },
    ...(mapping.size > 0 && { mapping: Object.fromEntries(mapping) }),
  };
}

/** Storybook reads args from the URL by this type, so it follows the group all the way down. */
function groupType(group: Group, unfold: Unfold): SBType {
  if (group.prototype === 'record' || group.prototype === true) return { name: 'object', value: {} };
  const fields = unfold(group, (options) =>
    options.map((option) => {
      const type = controlOf(option, undefined, unfold)?.type;
      return [option.name, type && !exceedsType(option, type) ? type : AS_IT_IS] as const;
    }),
  );
  const entry: SBType = { name: 'object', value: Object.fromEntries(fields ?? []) };
  return group.prototype ? { name: 'array', value: entry } : entry;
}

/** The library's name for the type of a value. */
export function typeOf(value: unknown): string {
  if (value === null) return 'null';
  if (typeof value !== 'object') return typeof value;
  if (Array.isArray(value)) return 'array';
  if (isPlainObject(value)) return 'object';
  return '$$typeof' in value ? 'element' : value.constructor?.name || 'object';
}

function isDisabled({ control }: Control): boolean {
  return typeof control === 'object' && control.disable === true;
}

export function survivesJson(value: unknown): boolean {
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}
