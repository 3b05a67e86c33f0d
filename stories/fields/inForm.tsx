/// <reference types="vite/client" />
import type { Decorator } from '@storybook/react-vite';
import { Component, Suspense, useActionState, type ReactNode } from 'react';
import { defineFields, useForm, type Field, type FieldSet, type OptionsResolver } from 'react-options-resolver/fields';
import './fields.css';
import { printValues } from './printValues.js';

type Args = Record<string, unknown>;
type Type = ((options: never) => Field) & { resolver: OptionsResolver };

/** Shows what a field threw, such as a loader's error, and lets it try again. */
class Retry extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};
  static getDerivedStateFromError = (error: Error) => ({ error });

  override render() {
    if (!this.state.error) return <Suspense fallback="Loading…">{this.props.children}</Suspense>;
    return (
      <div className="ds-row">
        <span role="alert">{this.state.error.message}</span>
        <button type="button" className="ds-button ds-outline" onClick={() => this.setState({ error: undefined })}>
          Try again
        </button>
      </div>
    );
  }
}

/** The form whose one field has these args, or why they make none. */
function formOf(type: Type, { name, ...args }: Args): FieldSet | Error {
  const options = Object.fromEntries(Object.entries(args).filter(([option]) => type.resolver.isDefined(option)));
  try {
    return defineFields({ [String(name)]: type(options as never) });
  } catch (error) {
    return error as Error;
  }
}

const noFields: FieldSet = defineFields({});

function OneFieldForm({ type, args, children }: { type: Type; args: Args; children: (args: Args) => ReactNode }) {
  const fields = formOf(type, args);
  const [outcome, action] = useActionState<Awaited<ReturnType<FieldSet['parse']>> | Error | undefined, FormData>(
    (_, data) => (fields instanceof Error ? fields : fields.parse(data).catch((error: Error) => error)),
    undefined,
  );
  const result = outcome instanceof Error ? undefined : outcome;
  const form = useForm(fields instanceof Error ? noFields : fields, { result });
  const props: Args = fields instanceof Error ? {} : form.props(String(args.name));
  // An `error` among the args stands until a submission passes.
  const error = props.error === args.error && result?.ok ? undefined : (props.error ?? args.error);
  return (
    <form {...form.formProps} action={action} className="ds-form">
      <Retry>{children({ ...args, error })}</Retry>
      <button className="ds-button ds-solid">Submit</button>
      <output>{outcome instanceof Error ? outcome.message : result?.ok && printValues(result.values)}</output>
    </form>
  );
}

/** Puts a story in a form that parses it as this type, with the story's args as options, and shows the result. */
export function inForm(type: Type): Decorator {
  return function InForm(Story, { args }) {
    // An uncontrolled input keeps what was typed, so new args get a new form.
    const key = JSON.stringify(args, (name, value) => (name.startsWith('_') ? undefined : value));
    return (
      <OneFieldForm key={key} type={type} args={args}>
        {(shown) => <Story args={shown} />}
      </OneFieldForm>
    );
  };
}
