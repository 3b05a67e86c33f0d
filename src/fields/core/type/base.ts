import { computed, mergeSlotProps, OptionsResolver } from '../../../core/index.js';
import { isLocale } from '../read/locale.js';
import type { Opened } from '../types/opened.js';
import type { Messages, SlotProps } from '../types/options.js';
import { isValidator } from './validator.js';

const CODES = [
  'required',
  'invalid',
  'too_short',
  'too_long',
  'invalid_integer',
  'too_small',
  'too_big',
  'invalid_choice',
  'mismatch',
  'invalid_email',
  'invalid_number',
  'invalid_date',
  'invalid_file_type',
  'too_few',
  'too_many',
];
const SLOTS = ['row', 'label', 'help', 'error'];

/** `firstName` and `first_name` give "First name". */
function humanize(name: unknown): string {
  return String(name ?? '')
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
    .replace(/[-_.[\]\s]+/g, ' ')
    .trim()
    .toLowerCase()
    .replace(/^./u, (first) => first.toUpperCase());
}

/** Declares a group of optional options of one type. */
const groupOf =
  (names: readonly string[], type: 'string' | 'object') =>
  (group: OptionsResolver): void => {
    for (const name of names) group.setDefined(name).setAllowedTypes(name, type);
  };

function declareField(resolver: OptionsResolver) {
  return resolver
    .setRequired('name')
    .setAllowedTypes('name', 'string')
    .setAllowedValues('name', (name) => name !== '')
    .setInfo('name', 'The name that the field is submitted under.')
    .setDefined(['label', 'help', 'error', 'defaultValue', 'validate', 'transform'])
    .setAllowedTypes('label', 'node')
    .setDefault(
      'label',
      computed((options) => humanize(options.name)),
    )
    .setAllowedTypes('help', 'node')
    .setAllowedTypes('error', 'node')
    .setInfo('defaultValue', 'What the field shows at first: a value, or its submitted text.')
    .setAllowedTypes('validate', 'function|object')
    .setAllowedValues('validate', isValidator)
    .setInfo('validate', 'A function that returns a message or false to refuse a value, or a Standard Schema.')
    .setAllowedTypes('transform', 'function')
    .setInfo('transform', 'Turns a valid value into the one that parsing gives.')
    .setDefaults({ required: false, disabled: false, emptyValue: null, locale: 'en' })
    .setAllowedTypes('required', 'bool')
    .setAllowedTypes('disabled', 'bool')
    .setInfo('emptyValue', 'What an empty field gives.')
    .setAllowedTypes('locale', 'string')
    .setAllowedValues('locale', isLocale)
    .setInfo('locale', 'A BCP 47 tag, such as "de" or "en-IN".')
    .setDefined<{ messages: Messages; slotProps: SlotProps }>(['messages', 'slotProps'])
    .setOptions('messages', groupOf(CODES, 'string'))
    .setInfo('messages', 'Text by error code.')
    .setOptions('slotProps', groupOf(SLOTS, 'object'))
    .setMerger('slotProps', mergeSlotProps)
    .setInfo('slotProps', 'Props for the elements around the control.');
}

let resolver: OptionsResolver | undefined;

/** The parent of all types, known to a provider as `Field`. */
export const base = {
  get resolver(): Opened<ReturnType<typeof declareField>> {
    return (resolver ??= declareField(new OptionsResolver('Field'))) as never;
  },
};
