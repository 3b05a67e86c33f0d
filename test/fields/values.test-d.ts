import { expectTypeOf } from 'vitest';
import { computed } from 'react-options-resolver/core';
import {
  choiceType,
  countryType,
  defineFields,
  enumType,
  integerType,
  passwordType,
  repeatedType,
  textType,
  type Choice,
  type Field,
  type FieldError,
  type FieldSet,
} from 'react-options-resolver/fields/core';

type Result<Form extends { parse: (data: FormData) => unknown }> = Awaited<ReturnType<Form['parse']>>;
declare function valuesOf<Fields extends Record<string, Field>>(
  fields: Fields,
): Extract<Result<FieldSet<Fields>>, { ok: true }>['values'];
declare const maybe: boolean;

enum Level {
  Low,
  High,
}
enum Side {
  Left = 'left',
  Right = 'right',
}
interface User {
  id: number;
  name: string;
}
declare const users: Choice<User>[];
declare function loadPlans(): Promise<('free' | 'team')[]>;

// Empty fields
expectTypeOf(
  valuesOf({
    text: textType(),
    password: passwordType({ required: true }),
    integer: integerType({ min: 1 }),
    zero: integerType({ emptyValue: 0 }),
    none: integerType({ emptyValue: 'none' }),
    perhaps: textType({ required: maybe }),
    off: textType({ disabled: true }),
    on: textType({ disabled: false, required: true }),
    either: textType({ disabled: maybe, required: true }),
  }),
).toEqualTypeOf<{
  text: string | null;
  password: string;
  integer: number | null;
  zero: number;
  none: number | 'none';
  perhaps: string | null;
  on: string;
  either?: string;
}>();

// Choices
expectTypeOf(
  valuesOf({
    plain: choiceType({ choices: ['a', 1, true] }),
    labelled: choiceType({ choices: ['a', { value: 'b', label: 'B' }], required: true }),
    several: choiceType({ choices: ['a', 'b'], multiple: true }),
    orNull: choiceType({ choices: ['a'], multiple: true, emptyValue: null }),
    either: choiceType({ choices: ['a'], multiple: maybe, required: true }),
    loaded: choiceType({ choices: loadPlans }),
    inline: choiceType({ choices: () => ['x', 'y'] as const }),
    user: choiceType({ choices: users, choiceValue: (user) => user.id, choiceLabel: (user) => user.name }),
    constant: enumType({ enum: { A: 'a', B: 2 }, multiple: true }),
    country: countryType(),
    market: countryType({ choices: ['DE', 'XK'], required: true }),
  }),
).toEqualTypeOf<{
  plain: 'a' | 1 | true | null;
  labelled: 'a' | 'b';
  several: ('a' | 'b')[];
  orNull: 'a'[] | null;
  either: 'a' | 'a'[];
  loaded: 'free' | 'team' | null;
  inline: 'x' | 'y' | null;
  user: User | null;
  constant: ('a' | 2)[];
  country: string | null;
  market: 'DE' | 'XK';
}>();

// The union of an enum's members is the enum, though `toEqualTypeOf` does not always see it.
const enums = valuesOf({
  level: enumType({ enum: Level, required: true }),
  sides: enumType({ enum: Side, multiple: true }),
});
expectTypeOf(enums).toExtend<{ level: Level; sides: Side[] }>();
expectTypeOf<{ level: Level; sides: Side[] }>().toExtend<typeof enums>();

// Callbacks
expectTypeOf(
  valuesOf({
    date: textType({ required: true, transform: (text) => new Date(text) }),
    later: integerType({ validate: (value) => (value % 2 ? 'Odd.' : undefined), transform: async (value) => [value] }),
    joined: choiceType({ choices: ['a', 'b'], multiple: true, required: true, transform: (all) => all.join() }),
    counted: choiceType({ choices: ['a', 'b'], multiple: true, transform: (all) => all.length }),
  }),
).toEqualTypeOf<{ date: Date; later: number[] | null; joined: string; counted: number | never[] }>();

// Repeated fields
expectTypeOf(
  valuesOf({
    plain: repeatedType(),
    outer: repeatedType({ field: integerType(), required: true }),
    inner: repeatedType({ field: passwordType({ required: true }) }),
    empty: repeatedType({ field: integerType({ emptyValue: 0 }) }),
    both: repeatedType({ field: textType({ transform: (text) => text.length }), transform: (length) => length > 1 }),
    off: repeatedType({ field: textType({ disabled: true }) }),
  }),
).toEqualTypeOf<{ plain: string | null; outer: number; inner: string; empty: number; both: boolean | null }>();

// Custom types
const planType = choiceType.extend('PlanField', (resolver) => resolver.setDefault('choices', loadPlans));
const tagsType = choiceType.extend('TagsField', (resolver) =>
  resolver.setDefault('choices', ['a', 'b'] as const).setDefault('multiple', true as const),
);
const sideType = enumType.extend('SideField', (resolver) => resolver.setDefault('enum', Side));
const dateType = textType.extend('DateField', (resolver) =>
  resolver.setDefaults({ required: true as const, transform: (text: string) => new Date(text) }),
);
const diceType = integerType.extend('DiceField', (resolver) =>
  resolver
    .setRequired('sides')
    .setAllowedValues('sides', [6, 20])
    .setDefault(
      'max',
      computed((options) => options.sides),
    )
    .setOptions('messages', (messages) => messages.setDefault('too_big', 'It has %sides% sides.'))
    .remove('grouping'),
);
const pinType = repeatedType.extend('PinField', (resolver) => resolver.setDefault('field', integerType()));
const marketType = countryType.extend('MarketField', (resolver) => resolver.setDefault('choices', ['DE'] as const));

expectTypeOf(
  valuesOf({
    plan: planType({ expanded: true }),
    other: planType({ choices: [1], required: true }),
    child: planType.extend('ChildField')({ multiple: true }),
    tags: tagsType(),
    tag: tagsType({ multiple: false }),
    side: sideType(),
    date: dateType(),
    optional: dateType({ required: false }),
    dice: diceType({ sides: 6, messages: { required: 'Roll.' } }),
    pin: pinType(),
    dates: repeatedType({ field: dateType() }),
    market: marketType(),
  }),
).toEqualTypeOf<{
  plan: 'free' | 'team' | null;
  other: 1;
  child: ('free' | 'team')[];
  tags: ('a' | 'b')[];
  tag: 'a' | 'b' | null;
  side: Side | null;
  date: Date;
  optional: Date | null;
  dice: number | null;
  pin: number | null;
  dates: Date;
  market: 'DE' | null;
}>();

// Fields written in the call, and the result
const form = defineFields({ age: integerType({ required: true }), plan: planType() }, { defaults: { locale: 'de' } });
const result = await form.parse(new FormData());
if (result.ok) {
  expectTypeOf(result.values).toEqualTypeOf<{ age: number; plan: 'free' | 'team' | null }>();
} else {
  expectTypeOf(result.errors).toEqualTypeOf<{ age?: FieldError; plan?: FieldError }>();
}

// @ts-expect-error -- no such field
form.props('agee');
// @ts-expect-error -- a type, not a field
defineFields({ age: integerType });
// @ts-expect-error -- not an option of every field
defineFields({}, { defaults: { trim: false } });
// @ts-expect-error -- a native prop
textType({ autoComplete: 'off' });
// @ts-expect-error -- the key is the name
textType({ name: 'a' });
// @ts-expect-error -- another type's option
textType({ min: 1 });
// @ts-expect-error -- not among the input types
textType({ type: 'password' });
// @ts-expect-error -- a password has one input type
passwordType({ type: 'text' });
// @ts-expect-error -- no such code
textType({ messages: { requried: '' } });
// @ts-expect-error -- a number is no verdict
textType({ validate: (text) => text.length });
// @ts-expect-error -- no such mode
integerType({ roundingMode: 'up' });
// @ts-expect-error -- choices are required
choiceType();
// @ts-expect-error -- choices are required
choiceType({ multiple: true });
// @ts-expect-error -- null is no choice
choiceType({ choices: [null] });
// @ts-expect-error -- true is no placeholder
choiceType({ choices: ['a'], placeholder: true });
// @ts-expect-error -- the enum is required
enumType({});
// @ts-expect-error -- only single inputs are repeated
repeatedType({ field: planType() });
// @ts-expect-error -- a custom option is required
diceType();
// @ts-expect-error -- not among its values
diceType({ sides: 7 });
// @ts-expect-error -- removed
diceType({ sides: 6, grouping: true });
// @ts-expect-error -- a default must fit an inherited option
integerType.extend('Wrong', (resolver) => resolver.setDefault('min', '1'));
