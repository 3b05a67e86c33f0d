import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { act } from '@testing-library/react';
import { StrictMode, Suspense } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToPipeableStream, renderToString } from 'react-dom/server';
import { ChoiceField, CountryField } from 'react-options-resolver/fields';
import { failOnConsole } from './support.js';

failOnConsole();

const SERVER = { CZ: 'Czech Republic', SZ: 'Swaziland', FR: 'France', TR: 'Turkey' };
const BROWSER = { CZ: 'Czechia', SZ: 'Eswatini', FR: 'France', TR: 'Türkiye' };
const codes = Object.keys(SERVER);

const namesIn = (form) =>
  Object.fromEntries(
    [...form.querySelectorAll('option, input')]
      .filter((choice) => codes.includes(choice.value))
      .map((choice) => [choice.value, choice.closest('option, label').textContent]),
  );

/** Serves a field under one set of names, and returns a function that hydrates it under another. */
function serve(props, parent) {
  const names = vi.spyOn(Intl.DisplayNames.prototype, 'of').mockImplementation((code) => SERVER[code]);
  const page = (more) => (
    <StrictMode>
      <CountryField name="f" choices={codes} {...props} {...more} />
    </StrictMode>
  );
  const form = document.createElement('form');
  form.innerHTML = renderToString(page());
  parent?.append(form);
  names.mockImplementation((code) => BROWSER[code]);

  async function hydrate() {
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(form, page(), { onRecoverableError }));
    onTestFinished(() => {
      act(() => root.unmount());
      form.remove();
    });
    expect(onRecoverableError).not.toHaveBeenCalled();
    return (more) => act(() => root.render(page(more)));
  }
  return { form, hydrate };
}

describe.each([false, true])('a country field with expanded %s, served under other names', (expanded) => {
  it.each([
    ['a plain list', {}],
    ['groups', { groupBy: (code) => (code === 'SZ' ? 'Africa' : 'Eurasia'), preferredChoices: ['CZ'], id: 'own' }],
  ])("keeps the server's names in %s, and what was chosen before", async (_, props) => {
    const { form, hydrate } = serve({ expanded, ...props }, document.body);
    form.querySelector('[value="SZ"]')[expanded ? 'checked' : 'selected'] = true;
    const rerender = await hydrate();
    rerender({ error: 'Error' });
    expect(namesIn(form)).toEqual(SERVER);
    expect(new FormData(form).get('f')).toBe('SZ');
  });

  it("takes the browser's names once the list changes", async () => {
    const { form, hydrate } = serve({ expanded }, document.body);
    (await hydrate())({ choices: ['FR', 'SZ'] });
    expect(Object.entries(namesIn(form))).toEqual([
      ['SZ', 'Eswatini'],
      ['FR', 'France'],
    ]);
  });

  it("takes the browser's names outside the document", async () => {
    const { form, hydrate } = serve({ expanded, defaultValue: 'SZ' });
    await hydrate();
    expect(namesIn(form)).toEqual(BROWSER);
    expect(new FormData(form).get('f')).toBe('SZ');
  });
});

it('a field with an inline loader hydrates in place, after one call', async () => {
  const load = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 5, ['a', 'b'])));
  const ref = vi.fn();
  const Page = () => <ChoiceField name="f" choices={() => load()} ref={ref} />;
  const page = (
    <div>
      <Suspense fallback="Loading">
        <Page />
      </Suspense>
    </div>
  );
  const form = document.createElement('form');
  form.innerHTML = await new Promise((resolve) => {
    const stream = renderToPipeableStream(page, { onAllReady: () => resolve(text(stream.pipe(new PassThrough()))) });
  });
  const select = form.querySelector('select');
  load.mockClear();
  const onRecoverableError = vi.fn();
  const root = await act(async () => hydrateRoot(form, page, { onRecoverableError }));
  await act(() => load.mock.results[0].value);
  expect([ref.mock.calls, load.mock.calls.length, onRecoverableError.mock.calls]).toEqual([[[select]], 1, []]);
  expect(form.querySelector('select')).toBe(select);
  act(() => root.unmount());
});
