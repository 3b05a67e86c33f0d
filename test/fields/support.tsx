import { render } from '@testing-library/react';
import { OptionsProvider } from 'react-options-resolver';
import { defineFields } from 'react-options-resolver/fields/core';

export function formData(...entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

/** Parses a form whose one field, `f`, was sent these values. */
export function submit(field, ...values) {
  return defineFields({ f: field }).parse(formData(...values.map((value) => ['f', value])));
}

/** The value of that field, or its error. */
export async function read(field, ...values) {
  const result = await submit(field, ...values);
  return result.ok ? result.values.f : result.errors.f;
}

export const error = (code, message = expect.any(String)) => ({ code, message });

/** Renders in a form, and collects the issues of the props. */
export function renderForm(element) {
  const issues = [];
  const wrapper = ({ children }) => (
    <OptionsProvider onIssue={(issue) => issues.push(issue)}>
      <form>{children}</form>
    </OptionsProvider>
  );
  const view = render(element, { wrapper });
  const form = view.container.querySelector('form');
  return { ...view, form, issues, entries: () => [...new FormData(form)] };
}

/** Fails each test of a file in which React, or the library, logs something. */
export function failOnConsole() {
  let spies;
  beforeEach(() => {
    spies = ['error', 'warn'].map((method) => vi.spyOn(console, method));
  });
  afterEach(() => {
    const calls = spies.flatMap((spy) => spy.mock.calls);
    vi.restoreAllMocks();
    expect(calls).toEqual([]);
  });
}
