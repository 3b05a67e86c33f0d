import { screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import {
  ChoiceField,
  choiceType,
  CountryField,
  countryType,
  defineFields,
  integerType,
  numberType,
} from 'react-options-resolver/fields';
import { failOnConsole, renderForm } from './support.js';

failOnConsole();
afterEach(() => vi.unstubAllGlobals());

/** What a browser posts of a form. */
const post = (form) =>
  new URLSearchParams([...new FormData(form)].map(([name, text]) => [name, text.replace(/\r\n|\r|\n/g, '\r\n')]));

const CONTROLS = [{}, { multiple: true }, { expanded: true }, { expanded: true, multiple: true }];

describe.each(CONTROLS)('a choice field with %j', (options) => {
  it.each(['a\nb', 'a\r\nb', 'a\rb', ' a  b ', 'a\0b', 'a\ud800'])(
    'brings %j through a submission and back',
    async (text) => {
      const form = defineFields({ f: choiceType({ choices: ['x', text], ...options }) });
      const served = document.createElement('form');
      served.innerHTML = renderToString(<ChoiceField {...form.props('f')} defaultValue={text} />);
      const value = options.multiple ? [text] : text;
      expect((await form.parse(post(served))).values).toEqual({ f: value });

      const again = renderForm(<ChoiceField {...form.props('f', await form.fail(post(served), { f: 'No.' }))} />);
      expect((await form.parse(post(again.form))).values).toEqual({ f: value });
    },
  );

  it.each([[['a', { value: 'b', disabled: true }]], [['a']], [() => ['a']]])(
    'keeps a default that is not on offer, for parse to refuse (%#)',
    async (choices) => {
      const form = defineFields({ f: choiceType({ choices, defaultValue: 'b', ...options }) });
      const data = post(renderForm(<ChoiceField {...form.props('f')} />).form);
      expect((await form.parse(data)).errors.f.code).toBe('invalid_choice');
    },
  );

  it.each([
    [{ choices: ['1', '2'], defaultValue: 2 }, '2'],
    [{ choices: ['a', 'b'], defaultValue: 'b', choiceProps: () => ({ disabled: true }) }, 'b'],
    [{ choices: ['DE', 'FR'], defaultValue: 'fr' }, 'FR'],
  ])('shows a default that has one meaning (%#)', (props, text) => {
    expect(renderForm(<CountryField name="f" {...options} {...props} />).entries()).toEqual([['f', text]]);
  });

  it('reports a default that has no text', () => {
    const { issues } = renderForm(<ChoiceField name="f" {...options} choices={['a']} defaultValue={{ id: 1 }} />);
    expect(issues).toMatchObject([{ message: expect.stringContaining('has no text to submit') }]);
  });

  it('shows a disabled default where the whole field is disabled', () => {
    const choices = [{ value: 'b', disabled: true }];
    const { form, issues } = renderForm(
      <ChoiceField name="f" {...options} choices={choices} defaultValue="b" disabled />,
    );
    expect([form.querySelector(':checked').value, issues]).toEqual(['b', []]);
  });
});

it.each([
  [['a\nb', 'a\r\nb'], 'like an earlier one'],
  [['a'.repeat(10_001)], 'has a text of over 10000 units'],
])('choices that could not come back are refused (%#)', (choices, cause) => {
  expect(() => defineFields({ f: choiceType({ choices }) })).toThrow(cause);
});

it('a lone checkbox of a required choice is required', () => {
  renderForm(<ChoiceField name="f" choices={['a']} expanded multiple required />);
  expect(screen.getByRole('checkbox').required).toBe(true);
});

describe('what was written for a choice', () => {
  const labels = (form) => [...form.querySelectorAll('option')].map(({ textContent }) => textContent);

  it("wins over a country's name, but not over a choiceLabel", () => {
    const choices = [{ value: 'ZZ', label: 'Elsewhere' }, { value: 'GB', label: 'Britain' }, 'DE'];
    const { form, rerender } = renderForm(<CountryField name="f" choices={choices} placeholder={false} />);
    expect(labels(form)).toEqual(['Britain', 'Elsewhere', 'Germany']);
    rerender(<CountryField name="f" choices={choices} placeholder={false} choiceLabel={(code) => code} />);
    expect(labels(form)).toEqual(['DE', 'GB', 'ZZ']);
  });

  it.each([
    [{ choices: [{ value: 'a', label: <b>A</b> }] }, 'the label of "a" must be text'],
    [{ choices: ['a'], choiceLabel: () => <b>A</b> }, 'the label of "a" must be text'],
    [{ choices: [{ value: 'a', group: { name: 'G' } }] }, 'the group of "a" must be text'],
  ])('is reported if it cannot be shown (%#)', (options, cause) => {
    const { issues } = renderForm(<ChoiceField name="f" {...options} />);
    expect(issues).toMatchObject([{ component: 'ChoiceField', message: expect.stringContaining(cause) }]);
    expect(() => defineFields({ f: choiceType(options) }).field('f')).toThrow(cause);
  });
});

describe('where Intl lacks a part', () => {
  const { NumberFormat } = Intl;

  it('numbers do without formatToParts and getCanonicalLocales', async () => {
    class Bare extends NumberFormat {
      formatToParts = undefined;
    }
    vi.stubGlobal('Intl', { NumberFormat: Bare });
    const form = defineFields({ a: numberType({ locale: 'de' }), b: integerType({ locale: 'en-IN' }) });
    expect((await form.parse(new URLSearchParams('a=1.234,5&b=12,34,567'))).values).toEqual({ a: 1234.5, b: 1234567 });
  });

  it('countries are shown by their codes without DisplayNames and Collator', () => {
    vi.stubGlobal('Intl', { NumberFormat });
    const { choices } = defineFields({ f: countryType({ choices: ['FR', 'DE'] }) }).field('f');
    expect(choices.map(({ label }) => label)).toEqual(['DE', 'FR']);
  });

  it('a number field says that it needs NumberFormat', () => {
    vi.stubGlobal('Intl', {});
    expect(() => defineFields({ f: integerType() })).toThrow('Number fields need Intl.NumberFormat');
  });
});
