import { useActionState, useRef, type ComponentProps } from 'react';
import { expectTypeOf } from 'vitest';
import {
  ChoiceField,
  choiceType,
  CountryField,
  countryType,
  createField,
  defineFields,
  EnumField,
  enumType,
  IntegerField,
  integerType,
  PasswordField,
  passwordType,
  RepeatedField,
  repeatedType,
  TextField,
  textType,
} from 'react-options-resolver/fields';

enum Level {
  Low,
  High,
}
declare const users: { value: { id: number; name: string } }[];
declare function loadPlans(): Promise<('free' | 'team')[]>;

const planType = choiceType.extend('PlanField', (resolver) => resolver.setDefault('choices', loadPlans));
const PlanField = createField(planType);
const mailType = textType.extend('MailField', (resolver) =>
  resolver.setRequired('domain').setAllowedTypes('domain', 'string'),
);
const MailField = createField(mailType);

const signup = defineFields({
  name: textType({ transform: (name) => name.length }),
  mail: mailType({ domain: 'example.com' }),
  secret: passwordType(),
  age: integerType({ required: true, min: 18 }),
  plan: planType({ expanded: true }),
  owners: choiceType({ choices: users, multiple: true, choiceValue: (user) => user.id }),
  level: enumType({ enum: Level }),
  country: countryType({ preferredChoices: ['DE'] }),
  password: repeatedType({ field: passwordType({ minLength: 12 }) }),
  again: repeatedType(),
});

async function register(_: unknown, formData: FormData) {
  const result = await signup.parse(formData);
  if (!result.ok) return result;
}

export function Signup() {
  const [result, action] = useActionState(register, undefined);
  return (
    <form action={action}>
      <TextField {...signup.props('name', result)} autoComplete="name" />
      <MailField {...signup.props('mail', result)} />
      <PasswordField {...signup.props('secret', result)} />
      <IntegerField {...signup.props('age', result)} />
      <PlanField {...signup.props('plan', result)} />
      <ChoiceField {...signup.props('owners', result)} size={5} />
      <EnumField {...signup.props('level', result)} />
      <CountryField {...signup.props('country', result)} autoComplete="country" />
      <RepeatedField {...signup.props('password', result)} autoComplete="new-password" />
      <RepeatedField {...signup.props('again')} />
    </form>
  );
}

export function Alone() {
  const input = useRef<HTMLInputElement>(null);
  const select = useRef<HTMLSelectElement>(null);
  const fieldset = useRef<HTMLFieldSetElement>(null);
  return (
    <>
      <TextField name="a" ref={input} label={<b>A</b>} slotProps={{ row: { className: 'row', 'data-x': 1 } }} />
      <IntegerField name="a" onChange={(event) => expectTypeOf(event.currentTarget).toExtend<HTMLInputElement>()} />
      <ChoiceField name="a" ref={select} choices={users} choiceLabel={(user) => user.name} />
      <ChoiceField name="a" ref={fieldset} choices={[1, 2]} expanded multiple defaultValue={[1]} />
      <PlanField name="a" choiceLabel={(plan) => (expectTypeOf(plan).toEqualTypeOf<'free' | 'team'>(), plan)} />
      <RepeatedField name="a" field={integerType()} second={{ label: 'Again', ref: input }} defaultValue={[1, '1']} />
      {/* @ts-expect-error -- the name is required */}
      <TextField />
      {/* @ts-expect-error -- a custom option is required */}
      <MailField name="a" />
      {/* @ts-expect-error -- choices are required */}
      <ChoiceField name="a" />
      {/* @ts-expect-error -- neither an option nor an attribute */}
      <TextField name="a" lable="A" />
      {/* @ts-expect-error -- the option wins over the attribute */}
      <IntegerField name="a" min="1" />
      {/* @ts-expect-error -- it would show what the field hides */}
      <PasswordField name="a" type="text" />
      {/* @ts-expect-error -- an input has no children */}
      <TextField name="a">Text</TextField>
      {/* @ts-expect-error -- radios stand in a fieldset */}
      <ChoiceField name="a" ref={select} choices={[1]} expanded />
      {/* @ts-expect-error -- another type's props */}
      <TextField {...signup.props('age')} />
    </>
  );
}

// A design system wraps a field.
export const Wrapped = (props: ComponentProps<typeof TextField>) => <TextField {...props} className="input" />;
export const WrappedChoice = (props: ComponentProps<typeof ChoiceField>) => <ChoiceField {...props} />;
export const wrapped = [
  <Wrapped name="a" required maxLength={3} />,
  <WrappedChoice name="a" choices={['a']} multiple />,
];
