import { computed, OptionsResolver } from '../../core/index.js';
import { isLocale } from './locale.js';
import type { CommonOptions } from './types/options.js';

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
  (group: OptionsResolver<Record<string, unknown>>): void => {
    for (const name of names) group.setDefined(name).setAllowedTypes(name, type);
  };

/**
 * The same resolver, for declarations that its type should not learn. An option that decides the type of a field's
 * value must stay open to the compiler, so that a custom type's default for it can be read back.
 */
export function untyped(resolver: OptionsResolver): OptionsResolver<Record<string, unknown>> {
  return resolver as OptionsResolver<Record<string, unknown>>;
}

// The return type is the chain's, which nobody would want to write out.
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types
export function createBaseResolver() {
  const resolver = new OptionsResolver('Field')
    .setRequired('name')
    .setAllowedTypes('name', 'string')
    .setAllowedValues('name', (name: string) => name !== '')
    .setInfo('name', 'The name that the field is submitted under.')
    .setDefined<Omit<CommonOptions, 'locale'>>(['label', 'help', 'error', 'messages', 'slotProps'])
    .setDefault('locale', 'en')
    .setDefined(['required', 'disabled', 'defaultValue', 'emptyValue', 'validate', 'transform']);

  untyped(resolver)
    .setDefault(
      'label',
      computed((options) => humanize(options.name)),
    )
    .setAllowedTypes('label', 'node')
    .setAllowedTypes('help', 'node')
    .setAllowedTypes('error', 'node')
    .setDefaults({ required: false, disabled: false, emptyValue: null })
    .setAllowedTypes('required', 'bool')
    .setAllowedTypes('disabled', 'bool')
    .setInfo('defaultValue', 'What the field shows at first: a value, or its submitted text.')
    .setInfo('emptyValue', 'What an empty field gives.')
    .setAllowedTypes('locale', 'string')
    .setAllowedValues('locale', isLocale)
    .setInfo('locale', 'A BCP 47 tag, such as "de" or "en-IN".')
    .setOptions('messages', groupOf(CODES, 'string'))
    .setInfo('messages', 'Text by error code.')
    .setAllowedTypes('validate', 'function')
    .setAllowedTypes('transform', 'function')
    .setOptions('slotProps', groupOf(SLOTS, 'object'))
    .setInfo('slotProps', 'Props for the elements around the control.');

  return resolver;
}

let resolver: ReturnType<typeof createBaseResolver> | undefined;

/** The parent of all types, known to a provider as `Field`. */
export const base = {
  get resolver(): NonNullable<typeof resolver> {
    return (resolver ??= createBaseResolver());
  },
};
