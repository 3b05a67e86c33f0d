import { Suspense } from 'react';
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
  passwordType,
  RepeatedField,
  repeatedType,
  TextField,
  textType,
} from 'react-options-resolver/fields';
import { useSubmission } from './useSubmission.js';

enum Role {
  Designer,
  Engineer,
  Manager,
}

async function loadPlans() {
  return [
    { value: 'free', label: 'Free' },
    { value: 'team', label: 'Team' },
    { value: 'enterprise', label: 'Enterprise' },
  ] as const;
}

const planType = choiceType.extend('PlanField', (resolver) => resolver.setDefault('choices', loadPlans));
const PlanField = createField(planType);

const signup = defineFields({
  fullName: textType({ required: true, maxLength: 80, help: 'Up to 80 characters.' }),
  email: textType({
    type: 'email',
    required: true,
    validate: (email) => (/^[^@\s]+@[^@\s]+$/.test(email) ? undefined : 'Enter an address like name@example.com.'),
  }),
  password: repeatedType({
    field: passwordType({ required: true, minLength: 12 }),
    help: 'At least 12 characters.',
    second: { label: 'Repeat password' },
  }),
  country: countryType({ required: true, placeholder: 'Choose a country' }),
  role: enumType({ enum: Role, placeholder: 'Prefer not to say' }),
  plan: planType({ required: true, expanded: true }),
  seats: integerType({ required: true, min: 1, max: 5000, defaultValue: 1, help: 'Up to 5,000.' }),
  languages: choiceType({
    choices: ['de', 'en', 'es', 'ja'],
    choiceLabel: (code) => ({ de: 'German', en: 'English', es: 'Spanish', ja: 'Japanese' })[code],
    multiple: true,
  }),
  newsletters: choiceType({
    choices: [
      { value: 'releases', label: 'Releases' },
      { value: 'tips', label: 'Tips' },
      { value: 'events', label: 'Events' },
    ],
    multiple: true,
    expanded: true,
    defaultValue: ['releases'],
  }),
});

export async function register(formData: FormData) {
  const result = await signup.parse(formData);
  if (!result.ok) return result;
  const { password, ...account } = result.values;
  return { ok: true as const, account };
}

interface SignupProps {
  /** How many milliseconds the action takes. */
  delay?: number;
  /** What to show before any submission. */
  initialResult?: Awaited<ReturnType<typeof register>>;
}

/** Shows the values of an accepted submission, less the password. */
export function Signup({ delay, initialResult }: SignupProps) {
  const { result, formProps, submitProps } = useSubmission(async (formData) => {
    if (delay) await new Promise((resolve) => setTimeout(resolve, delay));
    return register(formData);
  }, initialResult);
  const passwordNote = result?.ok === false && {
    help: 'At least 12 characters. Passwords are not kept after an error, so enter yours again.',
  };
  return (
    <form className="ds-form ds-card" {...formProps}>
      <h2>Create your account</h2>
      <div className="ds-pair">
        <TextField {...signup.props('fullName', result)} autoComplete="name" />
        <TextField {...signup.props('email', result)} autoComplete="email" />
      </div>
      <div className="ds-pair">
        <RepeatedField {...signup.props('password', result)} {...passwordNote} autoComplete="new-password" />
      </div>
      <div className="ds-pair">
        <CountryField {...signup.props('country', result)} autoComplete="country" />
        <EnumField {...signup.props('role', result)} />
      </div>
      <Suspense fallback="Loading the plans…">
        <PlanField {...signup.props('plan', result)} />
      </Suspense>
      <div className="ds-pair">
        <IntegerField {...signup.props('seats', result)} />
        <ChoiceField {...signup.props('languages', result)} />
      </div>
      <ChoiceField {...signup.props('newsletters', result)} />
      <button className="ds-button ds-solid" {...submitProps}>
        {submitProps.disabled ? 'Creating…' : 'Create account'}
      </button>
      <output>{result?.ok && JSON.stringify(result.account, null, 2)}</output>
    </form>
  );
}
