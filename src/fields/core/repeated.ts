import type { OptionsResolver } from '../../core/index.js';
import { base } from './base.js';
import { isInputField, type Behavior, type Options, type Plan, type WrittenField } from './behavior.js';
import { createType } from './createType.js';
import { overlay } from './overlay.js';
import { planField } from './planField.js';
import { fault, type Reading } from './reading.js';
import { textType } from './text.js';

async function readTwice(inner: Plan, ...[texts, load]: Parameters<Plan['read']>): Promise<Reading> {
  const [first, second] = await Promise.all(texts.map((text) => inner.read([text], load)));
  if (!first && !second) return undefined;
  if (first && 'code' in first) return first;
  const isSame = first && second && 'value' in second && first.value === second.value;
  return isSame ? first : fault('mismatch', 'The two entries do not match.');
}

function plan(options: Options, given: Options, defaults: Options): Plan {
  const { name, locale, messages, required, disabled } = options;
  const field = options.field as WrittenField;
  // The form's own callbacks run once, on the outer level.
  const { validate, transform, ...shared } = overlay(defaults, { locale });
  const hasMessages = Object.keys(messages ?? {}).length > 0;
  const inner = planField(field, String(name), hasMessages ? overlay(shared, { messages }) : shared);
  const { name: _, ...innerProps } = inner.props;
  const isAsWritten = Object.entries(innerProps).every(([option, value]) => value === field.options[option]);
  return {
    props: isAsWritten ? given : { ...given, field: { type: field.type, options: innerProps } },
    options: {
      ...inner.options,
      ...options,
      messages: inner.options.messages ?? messages,
      required: required || inner.options.required,
      disabled: disabled || inner.options.disabled,
    },
    entries: [`${name}.first`, `${name}.second`],
    secret: inner.secret,
    inner: inner.options,
    read: (texts, load) => readTwice(inner, texts, load),
  };
}

const behavior: Behavior<'repeated'> = { kind: 'repeated', plan };

/**
 * A text, password or integer field that must be filled in twice, as `<name>.first` and `<name>.second`.
 *
 * @example
 * defineFields({ password: repeatedType({ field: passwordType({ minLength: 12 }), required: true }) });
 */
export const repeatedType = /* @__PURE__ */ createType('RepeatedField', base, behavior, (resolver) =>
  resolver
    .setDefault('field', textType())
    .setAllowedValues('field', isInputField)
    .setInfo('field', 'A text, password or integer field, such as passwordType({ minLength: 12 }).')
    .setOptions('second', (second: OptionsResolver): void => void second.allowExtraOptions())
    .setInfo('second', 'Props for the second input.')
    // Unless they are given, the inner field decides these.
    .setDefaults({ label: undefined, locale: undefined, emptyValue: undefined }),
);
