import { Suspense, useActionState } from 'react';
import {
  ChoiceField,
  choiceType,
  CountryField,
  countryType,
  createField,
  defineFields,
  EmailField,
  emailType,
  EnumField,
  enumType,
  IntegerField,
  integerType,
  passwordType,
  RepeatedField,
  repeatedType,
  TextField,
  textType,
  useForm,
} from 'react-options-resolver/fields';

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
  email: emailType({ required: true, help: 'The address taken@example.com is in use.' }),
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

/** What a server would do: parse, and then check what only it knows. */
export async function register(formData: FormData) {
  const result = await signup.parse(formData);
  if (!result.ok) return result;
  const { password, ...account } = result.values;
  if (account.email === 'taken@example.com') return signup.fail(formData, { email: 'That address has an account.' });
  return { ok: true as const, account };
}

interface SignupProps {
  /** How many milliseconds the action takes. */
  delay?: number;
  /** What to show before any submission. */
  initialResult?: Awaited<ReturnType<typeof register>>;
  /** An address for a plain POST, in place of the action. */
  postTo?: string;
}

/** Shows the values of an accepted submission, less the password. */
export function Signup({ delay, initialResult, postTo }: SignupProps) {
  const [result, action, isPending] = useActionState(async (_: unknown, formData: FormData) => {
    if (delay) await new Promise((resolve) => setTimeout(resolve, delay));
    return register(formData);
  }, initialResult);
  const form = useForm(signup, { result });
  return (
    <form
      {...form.formProps}
      {...(postTo ? { action: postTo, method: 'post' } : { action })}
      className="ds-form ds-card"
    >
      <h2>Create your account</h2>
      <p>Fields with a * are required.</p>
      <div className="ds-pair">
        <TextField {...form.props('fullName')} autoComplete="name" />
        <EmailField {...form.props('email')} autoComplete="email" />
      </div>
      <div className="ds-pair">
        <RepeatedField {...form.props('password')} autoComplete="new-password" />
      </div>
      <div className="ds-pair">
        <CountryField {...form.props('country')} autoComplete="country" />
        <EnumField {...form.props('role')} />
      </div>
      <Suspense fallback="Loading the plans…">
        <PlanField {...form.props('plan')} />
      </Suspense>
      <div className="ds-pair">
        <IntegerField {...form.props('seats')} />
        <ChoiceField {...form.props('languages')} />
      </div>
      <ChoiceField {...form.props('newsletters')} />
      <button className="ds-button ds-solid">{isPending ? 'Creating…' : 'Create account'}</button>
      <output>{result?.ok && JSON.stringify(result.account, null, 2)}</output>
    </form>
  );
}
