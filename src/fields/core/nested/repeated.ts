import type { OptionsResolver } from '../../../core/index.js';
import { isObject } from '../../../core/shared/objects.js';
import { fault, type Reading } from '../read/reading.js';
import { textType } from '../text/text.js';
import { base } from '../type/base.js';
import { isInputField, type Behavior, type Place, type WrittenField } from '../type/behavior.js';
import { createType } from '../type/createType.js';
import { overlay, withoutUndefined } from '../type/overlay.js';
import type { EntryPlan, FieldPlan, LoadList, Options } from '../type/plan.js';
import { labelOf, planField } from '../type/planField.js';
import { isShown } from '../type/present.js';

type InnerPlan = FieldPlan & EntryPlan;

async function readTwice(inner: EntryPlan, texts: readonly string[], load: LoadList): Promise<Reading> {
  const [first, second] = await Promise.all(texts.map((text) => inner.read([text], load)));
  if (!first && !second) return undefined;
  if (first && 'code' in first) return first;
  const isSame = first && second && 'value' in second && first.value === second.value;
  return isSame ? first : fault('mismatch', 'The two entries do not match.');
}

/** `required` and `disabled` as they were written on the two levels. Where both have one, `true` wins. */
export function writtenFlags(outer: Options, inner: Options): Options {
  const settle = (name: string): unknown => outer[name] || (inner[name] ?? outer[name]);
  return withoutUndefined({ required: settle('required'), disabled: settle('disabled') });
}

/** The two controls, for markup that is not ours. */
function planParts(inner: InnerPlan, { type }: WrittenField, outer: Options, key: string): Map<string, FieldPlan> {
  const shared = overlay(inner.props, { label: outer.label, help: outer.help });
  const first = { ...shared, ...labelOf(type, shared, key) };
  // Only React could join a word to a label that is a node.
  const repeat = typeof first.label === 'string' ? `Repeat ${first.label}` : 'Repeat';
  const own = Object.entries(isObject(outer.second) ? outer.second : {}).filter(([name]) =>
    type.resolver.isDefined(name),
  );
  const second = overlay({ ...first, label: isShown(first.label) && repeat, help: null }, Object.fromEntries(own));
  return new Map([
    ['first', { ...inner, props: first }],
    ['second', { ...inner, props: second }],
  ]);
}

/** The outer component's props. It gets of the form's defaults only what the inner field does not apply. */
function outerProps(props: Options, written: Options, defaults: Options): Options {
  if (!isObject(props.slotProps) || !isObject(defaults.slotProps)) return props;
  const { label, help } = isObject(written.slotProps) ? written.slotProps : ({} as Options);
  return { ...props, slotProps: withoutUndefined({ ...props.slotProps, label, help }) };
}

function plan(options: Options, props: Options, place: Place, { options: written }: WrittenField): EntryPlan {
  const { locale, messages, required, disabled } = options;
  const field = options.field as WrittenField;
  // A `field` that is the type's default ranks as one.
  const flags = overlay({ required, disabled }, writtenFlags(written, written.field ? field.options : {}));
  const hasMessages = Object.keys(messages ?? {}).length > 0;
  const defaults = overlay(place.defaults, { locale, messages: hasMessages ? messages : undefined });
  const flagged = { type: field.type, options: overlay(field.options, flags) };
  const inner = planField(flagged, { ...place, defaults }) as InnerPlan;

  // The outer component hands the flags down, so that a prop can still change them.
  const { name: _, ...innerProps } = withoutUndefined({
    ...inner.props,
    required: field.options.required === undefined ? undefined : inner.props.required,
    disabled: field.options.disabled === undefined ? undefined : inner.props.disabled,
  });
  const isAsWritten = Object.entries(innerProps).every(([name, value]) => value === field.options[name]);
  const rank = (name: string): unknown =>
    (written[name] === undefined && field.options[name] !== undefined ? field.options : options)[name];
  const handedDown = { label: rank('label'), help: rank('help'), second: options.second };
  return {
    shape: 'entry',
    props: {
      ...outerProps(props, written, place.defaults),
      ...flags,
      ...(!isAsWritten && { field: { type: field.type, options: innerProps } }),
    },
    options: {
      ...inner.options,
      ...options,
      ...flags,
      messages: inner.options.messages ?? messages,
      // Those of the inner field have run by then.
      validate: options.validate,
      transform: options.transform,
    },
    parts: planParts(inner, field, handedDown, place.key ?? place.path),
    secret: inner.secret,
    inner: inner.options,
    placeholders: inner.placeholders,
    read: (texts, load) => readTwice(inner, texts, load),
  };
}

const behavior: Behavior<'repeated'> = { kind: 'repeated', plan };

/**
 * A field of one line that must be filled in twice, as `<name>.first` and `<name>.second`.
 *
 * @example
 * defineFields({ password: repeatedType({ field: passwordType({ minLength: 12 }), required: true }) });
 */
export const repeatedType = /* @__PURE__ */ createType('RepeatedField', base, behavior, (resolver) =>
  resolver
    .setDefault('field', textType())
    .setAllowedValues('field', isInputField)
    .setInfo('field', 'A text, email, password, integer, number or date field, such as passwordType().')
    .setOptions('second', (second: OptionsResolver): void => void second.allowExtraOptions())
    .setInfo('second', 'Props for the second input.')
    // Unless they are given, the inner field decides these. A provider's defaults for `Field` then reach only that.
    .setDefaults({ label: undefined, help: undefined, defaultValue: undefined, locale: undefined })
    .setDefaults({ required: undefined, disabled: undefined, emptyValue: undefined }),
);
