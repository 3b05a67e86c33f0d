/// <reference types="vite/client" />
import type { Decorator } from '@storybook/react-vite';
import { Component, Suspense, type ReactNode } from 'react';
import { defineFields, type Field, type FieldSet, type OptionsResolver } from 'react-options-resolver/fields';
import './fields.css';
import { printValues } from './printValues.js';
import { useSubmission } from './useSubmission.js';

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

function OneFieldForm({ type, args, children }: { type: Type; args: Args; children: (args: Args) => ReactNode }) {
  const form = formOf(type, args);
  const { result, formProps, submitProps } = useSubmission(async (data) =>
    form instanceof Error ? form : form.parse(data).catch((error: Error) => error),
  );
  const outcome = result instanceof Error ? result.message : result && printValues(result);
  const shown =
    form instanceof Error || !result || result instanceof Error ? {} : form.props(String(args.name), result);
  return (
    <form className="ds-form" {...formProps}>
      {/* An `error` among the args stands until the first submission. */}
      <Retry>
        {children({ ...args, ...shown, ...(result && 'ok' in result && result.ok && { error: undefined }) })}
      </Retry>
      <button className="ds-button ds-solid" {...submitProps}>
        Submit
      </button>
      <output>{outcome}</output>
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
