import { act, screen } from '@testing-library/react';
import { createRef, memo, Suspense } from 'react';
import { OptionsProvider } from 'react-options-resolver';
import {
  CheckboxField,
  checkboxType,
  choiceType,
  countryType,
  createField,
  dateType,
  defineFields,
  emailType,
  fileType,
  GroupField,
  groupType,
  HiddenField,
  hiddenType,
  integerType,
  ListField,
  listType,
  numberType,
  passwordType,
  repeatedType,
  TextareaField,
  textareaType,
  textType,
} from 'react-options-resolver/fields';
import { failOnConsole, renderForm } from './support.js';

failOnConsole();

const fieldOf = (field, result) => defineFields({ f: field }).field('f', result);
const common = { name: 'f', required: false, disabled: false };

describe('form.field', () => {
  it.each([
    [textType({ maxLength: 5, defaultValue: null }), { type: 'text', maxLength: 5 }],
    [passwordType({ defaultValue: 'hunter2' }), { type: 'password' }],
    [
      emailType({ required: true }),
      { type: 'text', inputMode: 'email', autoCapitalize: 'none', spellCheck: false, required: true },
    ],
    [textareaType({ defaultValue: 'a\r\nb' }), { defaultValue: 'a\nb' }],
    [checkboxType({ defaultValue: true }), { type: 'checkbox', defaultChecked: true }],
    [integerType({ defaultValue: 1000, grouping: true }), { type: 'text', defaultValue: '1,000' }],
    [
      numberType({ defaultValue: 1.5, locale: 'de', min: 0 }),
      { type: 'text', inputMode: 'decimal', defaultValue: '1,5' },
    ],
    [dateType({ min: '2030-01-01' }), { type: 'date', min: '2030-01-01' }],
    [fileType({ accept: '.pdf', multiple: true, maxSize: 1 }), { type: 'file', accept: '.pdf', multiple: true }],
    [choiceType({ choices: [1, 2], defaultValue: 2 }), { defaultValue: '2' }],
    [choiceType({ choices: [1, 2], defaultValue: 2, multiple: true }), { multiple: true, defaultValue: ['2'] }],
    [
      choiceType({ choices: [1, 2], defaultValue: 2, expanded: true, required: true }),
      { type: 'radio', required: true },
    ],
    [choiceType({ choices: [1, 2], expanded: true, multiple: true, required: true }), { type: 'checkbox' }],
    [
      choiceType({ choices: [1], expanded: true, multiple: true, required: true }),
      { type: 'checkbox', required: true },
    ],
  ])('gives DOM attributes only (%#)', (field, attributes) => {
    expect(fieldOf(field).control).toStrictEqual({ ...common, ...attributes });
  });

  it('shows the error and what was typed after a failure', async () => {
    const form = defineFields({ unitPrice: numberType({ help: 'Net.' }), news: checkboxType({ defaultValue: true }) });
    const result = await form.parse(new URLSearchParams('unitPrice=1,5,'));
    expect(form.field('unitPrice', result)).toStrictEqual({
      control: { ...common, name: 'unitPrice', type: 'text', defaultValue: '1,5,', 'aria-invalid': true },
      label: 'Unit price',
      help: 'Net.',
      error: result.errors.unitPrice.message,
    });
    expect(form.field('news', result)).toMatchObject({ control: { defaultChecked: false }, error: undefined });
  });

  it('lists the choices in the order of display', () => {
    const choices = [{ value: 1, group: 'G' }, { value: 2, label: 'Two', disabled: true }, { value: 3, group: 'G' }, 4];
    expect(
      fieldOf(choiceType({ choices, preferredChoices: [4], defaultValue: 3, placeholder: 'Pick' })).choices,
    ).toStrictEqual([
      { value: '4', label: '4', selected: false },
      { value: '1', label: '1', group: 'G', selected: false },
      { value: '3', label: '3', group: 'G', selected: true },
      { value: '2', label: 'Two', disabled: true, selected: false },
    ]);
    const countries = fieldOf(countryType({ choices: ['AT', 'DE'], locale: 'de' })).choices;
    expect(countries.map(({ label }) => label)).toEqual(['Deutschland', 'Österreich']);
  });

  it('calls no loader', () => {
    const choices = vi.fn();
    expect(fieldOf(choiceType({ choices, defaultValue: 7 }))).toMatchObject({
      choices: undefined,
      control: { defaultValue: '7' },
    });
    expect(choices).not.toHaveBeenCalled();
  });

  it.each([groupType({ fields: {} }), listType({ field: textType() }), repeatedType()])(
    'has no control for %#',
    (field) => {
      expect(fieldOf(field)).not.toHaveProperty('control');
    },
  );

  it('has the two controls of a repeated field below it', async () => {
    const form = defineFields({
      mail: repeatedType({ field: emailType(), required: true, help: 'Help', defaultValue: 'a@b' }),
    });
    expect(form.field('mail.second')).toMatchObject({
      label: 'Repeat Mail',
      help: null,
      control: { defaultValue: 'a@b' },
    });
    const result = await form.parse(new URLSearchParams('mail.first=a@b&mail.second=c@d'));
    const control = { inputMode: 'email', required: true, 'aria-invalid': true };
    const error = 'The two entries do not match.';
    expect(['mail', 'mail.first', 'mail.second'].map((path) => form.field(path, result))).toMatchObject([
      { error },
      { label: 'Mail', help: 'Help', error, control: { ...control, name: 'mail.first', defaultValue: 'a@b' } },
      { error: undefined, control: { ...control, name: 'mail.second', defaultValue: 'c@d' } },
    ]);
  });
});

describe('createField with a view', () => {
  it("gives it the resolved field, after the provider's defaults", () => {
    const View = vi.fn(({ control }) => <input {...control} />);
    const Own = createField(integerType, View);
    const ref = createRef();
    renderForm(
      <OptionsProvider defaults={{ Field: { className: 'theme', help: 'Help' } }}>
        <Own
          name="age"
          id="x"
          ref={ref}
          min={1}
          defaultValue={3}
          error="No."
          aria-describedby="intro"
          className="own"
        />
      </OptionsProvider>,
    );
    expect(View.mock.lastCall[0]).toStrictEqual({
      control: {
        ...common,
        name: 'age',
        type: 'text',
        inputMode: 'numeric',
        defaultValue: '3',
        id: 'x',
        ref,
        className: 'theme own',
        'aria-invalid': true,
        'aria-describedby': 'intro x-help x-error',
      },
      label: 'Age',
      help: 'Help',
      error: 'No.',
    });
    expect(ref.current.tagName).toBe('INPUT');
  });

  it("gives it an id, and a loader's choices", async () => {
    const View = vi.fn(() => null);
    const Own = createField(countryType, memo(View));
    const choices = async () => ['ZA', 'AT'];
    await act(async () =>
      renderForm(
        <Suspense>
          <Own name="f" choices={choices} defaultValue="ZA" />
        </Suspense>,
      ),
    );
    expect(View.mock.lastCall[0].control).toStrictEqual({ ...common, id: expect.any(String), defaultValue: 'ZA' });
    expect(View.mock.lastCall[0].choices).toEqual([
      { value: 'AT', label: 'Austria', selected: false },
      { value: 'ZA', label: 'South Africa', selected: true },
    ]);
  });

  it('needs a component, and a type with a control', () => {
    expect(() => createField(textType, <input />)).toThrow('The view of createField must be a component');
    expect(() => createField(repeatedType, () => null)).toThrow('The type RepeatedField has no control');
    expect([textType, groupType].map(createField)).toHaveLength(2);
  });
});

describe('the components', () => {
  it('put a checkbox before its label, and reset it to its latest default', () => {
    const { form, entries, rerender } = renderForm(<CheckboxField name="terms" required defaultValue />);
    expect(screen.getByLabelText('Terms')).toMatchObject({ required: true, nextSibling: form.querySelector('label') });
    expect(entries()).toEqual([['terms', 'on']]);
    rerender(<CheckboxField name="terms" defaultValue="" />);
    form.reset();
    expect(entries()).toEqual([]);
  });

  it('let a checkbox be controlled', () => {
    expect(renderForm(<CheckboxField name="a" checked onChange={() => {}} />).entries()).toEqual([['a', 'on']]);
  });

  it('render a textarea', () => {
    renderForm(<TextareaField name="notes" rows={3} maxLength={9} defaultValue="a" />);
    expect(screen.getByLabelText('Notes')).toMatchObject({ tagName: 'TEXTAREA', rows: 3, maxLength: 9, value: 'a' });
  });

  it('render of a hidden field only its input and its error', () => {
    const { form, rerender } = renderForm(<HiddenField name="cart" defaultValue="7" help="Help" required />);
    expect([...form.children].map((child) => child.getAttributeNames().sort())).toEqual([['name', 'type', 'value']]);
    rerender(<HiddenField name="cart" error="Expired." />);
    expect([form.children.length, screen.getByRole('alert').textContent]).toEqual([2, 'Expired.']);
    expect(fieldOf(hiddenType()).control).toStrictEqual({ name: 'f', type: 'hidden', disabled: false });
  });

  it.each([
    [GroupField, groupType({ fields: {} })],
    [ListField, listType({ field: textType() })],
  ])('put a fieldset, legend and error around the children of a group or list (%#)', (Frame, field) => {
    for (const props of [defineFields({ homeAddress: field }).props('homeAddress'), { name: 'homeAddress' }]) {
      const { issues, unmount } = renderForm(
        <Frame {...props} error="No." title="t" disabled>
          <input />
        </Frame>,
      );
      const fieldset = screen.getByRole('group', { name: 'Home address', description: 'No.' });
      expect([...fieldset.children].map(({ tagName }) => tagName)).toEqual(['LEGEND', 'INPUT', 'DIV']);
      expect(fieldset).toMatchObject({ title: 't', disabled: true });
      expect(issues).toEqual([]);
      unmount();
    }
  });
});
