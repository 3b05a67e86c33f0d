import { useActionState, type ComponentProps, type ReactNode } from 'react';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import {
  CheckboxField,
  checkboxType,
  choiceType,
  countryType,
  createField,
  DateField,
  dateType,
  defineFields,
  EmailField,
  emailType,
  FileField,
  fileType,
  GroupField,
  groupType,
  HiddenField,
  hiddenType,
  IntegerField,
  integerType,
  ListField,
  listType,
  NumberField,
  numberType,
  passwordType,
  repeatedType,
  TextareaField,
  textareaType,
  TextField,
  textType,
  useForm,
  type Field,
  type FieldError,
  type FieldSet,
  type FieldViewProps,
} from 'react-options-resolver/fields';

type Result<Form extends { parse: (data: FormData) => unknown }> = Awaited<ReturnType<Form['parse']>>;
type Values<Form extends { parse: (data: FormData) => unknown }> = Extract<
  Result<Form>,
  { ok: true; values: unknown }
>['values'];

const addressType = groupType.extend('AddressField', (resolver) =>
  resolver.setDefault('fields', { street: textType({ required: true }), country: countryType() }),
);

const checkout = defineFields(
  {
    business: checkboxType(),
    cart: hiddenType({ required: true }),
    email: emailType({ type: 'text', validate: z.email() }),
    notes: textareaType({ maxLength: 500 }),
    tip: numberType({ scale: 2, roundingMode: 'halfEven', defaultValue: 1.5 }),
    day: dateType({ required: true, min: '2030-01-01' }),
    photo: fileType({ accept: 'image/*', validate: (file) => (file.size > 1 ? undefined : 'Small.') }),
    scans: fileType({ multiple: true }),
    size: choiceType({ choices: ['s', 'm'] }),
    extras: choiceType({ choices: ['a', 'b'], multiple: true }),
    speed: choiceType({ choices: [1, 2], expanded: true }),
    pin: repeatedType({ field: passwordType(), required: true }),
    address: addressType({ defaultValue: { street: 'High St' } }),
    items: listType({
      field: groupType({
        fields: { sku: textType(), qty: integerType({ required: true }), id: textType({ disabled: true }) },
        validate: ({ qty }) => (qty > 9 ? 'Too many.' : undefined),
      }),
      defaultValue: [{ sku: 'a', qty: 1 }],
      validate: (rows) => (rows[0]?.sku ? undefined : 'No.'),
    }),
    grid: listType({ field: listType({ field: integerType({ required: true }) }) }),
    span: groupType({ fields: { from: integerType({ required: true }) }, transform: ({ from }) => [from] }),
    'a.b': textType(),
  },
  {
    validate: ({ business, items }) => (business && items.length > 1 ? { 'items.1.qty': 'No.', '': 'No.' } : undefined),
  },
);

expectTypeOf<Values<typeof checkout>>().toEqualTypeOf<{
  business: boolean;
  cart: string;
  email: string | null;
  notes: string | null;
  tip: number | null;
  day: string;
  photo: File | null;
  scans: File[];
  size: 's' | 'm' | null;
  extras: ('a' | 'b')[];
  speed: 1 | 2 | null;
  pin: string;
  address: { street: string; country: string | null };
  items: { sku: string | null; qty: number }[];
  grid: number[][];
  span: number[];
  'a.b': string | null;
}>();

// Errors and paths
const result = await checkout.parse(new FormData());
if (!result.ok) {
  expectTypeOf(result.errors['']).toEqualTypeOf<FieldError | undefined>();
  expectTypeOf(result.errors['items.3.qty']).toEqualTypeOf<FieldError | undefined>();
  expectTypeOf(result.errors['address.street']).toEqualTypeOf<FieldError | undefined>();
}
const plain = defineFields({ pin: repeatedType() });
expectTypeOf<Extract<Result<typeof plain>, { ok: false }>['errors']>().toEqualTypeOf<{ pin?: FieldError }>();
expectTypeOf((await plain.fail(new FormData(), { '': 'Down.' })).errors['']).toEqualTypeOf<FieldError | undefined>();

// @ts-expect-error -- no such field in a row
checkout.props('items.0.qyt');
// @ts-expect-error -- an index is a number
checkout.field('items.first.qty');
// @ts-expect-error -- no list
checkout.rows('address');
// @ts-expect-error -- no such field
void checkout.fail(new FormData(), { emial: 'Taken.' });
// @ts-expect-error -- no such field
defineFields({ a: textType() }, { validate: () => ({ b: 'No.' }) });
// @ts-expect-error -- a group needs its fields
groupType({});
// @ts-expect-error -- a type, not a field
listType({ field: textType });
// @ts-expect-error -- not what the field shows
groupType({ fields: { a: integerType() }, defaultValue: { a: true } });
// @ts-expect-error -- a textarea has no type
textareaType({ type: 'text' });
// @ts-expect-error -- a day is a text
dateType({ min: new Date() });

// A repeated field that opts out of a preset
const neededType = textType.extend('Needed', (resolver) => resolver.setDefault('required', true as const));
export const optional = defineFields({ a: repeatedType({ field: neededType(), required: false }) });
expectTypeOf<Values<typeof optional>>().toEqualTypeOf<{ a: string | null }>();

// Code that takes any form
export function nameOf<Fields extends Record<string, Field>>(
  form: FieldSet<Fields>,
  name: keyof Fields & string,
): string {
  return form.props(name).name;
}
declare const anyForm: FieldSet;
anyForm.rows('items');
expectTypeOf(anyForm.field('a').error).toEqualTypeOf<string | undefined>();
expectTypeOf(checkout.props('email').validate).toExtend<((value: string) => unknown) | undefined>();

// A control names the attributes of its type only.
expectTypeOf(checkout.field('business').control.defaultChecked).toEqualTypeOf<boolean>();
expectTypeOf(checkout.field('notes').control).not.toHaveProperty('type');
expectTypeOf(checkout.field('tip').control).not.toHaveProperty('min');
expectTypeOf(checkout.field('size').control.defaultValue).toEqualTypeOf<string | undefined>();
expectTypeOf(checkout.field('extras').control.defaultValue).toEqualTypeOf<string[] | undefined>();
expectTypeOf(checkout.field('speed').control).not.toHaveProperty('defaultValue');
expectTypeOf(checkout.field('grid.0.1').control.inputMode).toEqualTypeOf<'numeric' | undefined>();
expectTypeOf(checkout.field('grid.0').control).toEqualTypeOf<undefined>();
expectTypeOf(checkout.field('pin').control).toEqualTypeOf<undefined>();

export function Hooked() {
  const [result, action] = useActionState((_: unknown, data: FormData) => checkout.parse(data), undefined);
  const form = useForm(checkout, { result });
  expectTypeOf(form.field('').error).toEqualTypeOf<string | undefined>();
  // @ts-expect-error -- no such field
  form.props('items.0.qyt');
  // @ts-expect-error -- no list
  form.addRow('address');
  // @ts-expect-error -- a checkbox has no default value
  void form.field('business').control.defaultValue;
  return (
    <form {...form.formProps} action={action}>
      {form.rows('items').map((row) => (
        <IntegerField key={row} {...form.props(`items.${row}.qty`)} onBlur={() => form.moveRow('items', row, 0)} />
      ))}
    </form>
  );
}

export function Checkout() {
  const [last, action] = useActionState(async (_: unknown, data: FormData) => {
    const parsed = await checkout.parse(data);
    return parsed.ok
      ? checkout.fail(data, { email: 'Taken.', [`items.${parsed.values.items.length}`]: 'No.' })
      : parsed;
  }, undefined);
  return (
    <form action={action}>
      <CheckboxField {...checkout.props('business', last)} value="yes" />
      <HiddenField {...checkout.props('cart', last)} />
      <EmailField {...checkout.props('email', last)} autoComplete="email" />
      <TextareaField {...checkout.props('notes', last)} rows={3} />
      <NumberField {...checkout.props('tip', last)} />
      <DateField {...checkout.props('day', last)} />
      <FileField {...checkout.props('photo', last)} />
      <FileField {...checkout.props('scans', last)} capture />
      <GroupField {...checkout.props('address', last)} className="address">
        <TextField {...checkout.props('address.street', last)} />
      </GroupField>
      <ListField {...checkout.props('items', last)}>
        {checkout.rows('items', last).map((row) => (
          <GroupField key={row} {...checkout.props(`items.${row}`, last)}>
            <IntegerField {...checkout.props(`items.${row}.qty`, last)} />
            <input {...checkout.field(`items.${row}.sku`, last).control} />
            {checkout.rows(`grid.${row}`).map((cell) => (
              <IntegerField key={cell} {...checkout.props(`grid.${row}.${cell}`)} />
            ))}
          </GroupField>
        ))}
      </ListField>
      <GroupField name="alone">Text</GroupField>
      <input {...checkout.field('business').control} />
      <input {...checkout.field('photo').control} />
      <input {...checkout.field('pin.second').control} />
      <input {...checkout.field('speed').control} />
      <textarea {...checkout.field('notes').control} />
      <select {...checkout.field('address.country').control} />
      <select {...checkout.field('extras').control} />
      {/* @ts-expect-error -- another type's props */}
      <TextField {...checkout.props('items.0.qty')} />
    </form>
  );
}

// Views of one's own
declare function Input(props: ComponentProps<'input'> & { size?: never; label: ReactNode; error?: string }): ReactNode;
const InputView = ({ control, label, error }: FieldViewProps<typeof textType | typeof numberType>) => (
  <Input {...control} label={label} error={error} />
);
const OwnText = createField(textType, InputView);
const OwnNumber = createField(numberType, InputView);
const OwnArea = createField(textareaType, ({ control }) => <textarea {...control} />);
const OwnCountry = createField(countryType, ({ control, choices }) => (
  <select {...control}>
    {choices.map(({ value, label }) => (
      <option key={value} value={value} label={label} />
    ))}
  </select>
));
export const own = [
  <OwnText {...checkout.props('address.street')} autoComplete="off" />,
  <OwnNumber name="a" scale={2} />,
  <OwnArea name="a" rows={2} />,
  <OwnCountry {...checkout.props('address.country')} />,
];
// @ts-expect-error -- a group has no control
createField(groupType, () => null);
// @ts-expect-error -- a view for other types
createField(checkboxType, InputView);
