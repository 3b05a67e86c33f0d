import { screen } from '@testing-library/react';
import { createRef, version } from 'react';
import { OptionsProvider } from 'react-options-resolver';
import {
  createField,
  defineFields,
  IntegerField,
  integerType,
  PasswordField,
  passwordType,
  RepeatedField,
  TextField,
  textType,
} from 'react-options-resolver/fields';
import { failOnConsole, read, renderForm } from './support.js';

failOnConsole();

const input = (label) => screen.getByLabelText(label);
// React 18 writes an empty `value` where 19 writes none.
const attributes = (element) =>
  Object.fromEntries(
    [...element.attributes]
      .filter(({ name, value }) => name !== 'value' || value)
      .map(({ name, value }) => [name, value]),
  );
const descriptions = (element) =>
  element
    .getAttribute('aria-describedby')
    .split(' ')
    .map((id) => document.getElementById(id).textContent);

it('runs on the React that its project names', () => {
  expect(version.split('.')[0]).toBe(process.env.REACT_MAJOR);
});

describe("a field's row", () => {
  it('is a label and a control, and no more', () => {
    const { form } = renderForm(<TextField name="firstName" id="x" trim={false} validate={() => {}} emptyValue="" />);
    expect(form.firstChild.outerHTML.replace(/<input.*?>/, '<input>')).toBe(
      '<div data-field="firstName"><label for="x">First name</label><input></div>',
    );
    expect(attributes(input('First name'))).toEqual({ id: 'x', name: 'firstName', type: 'text' });
  });

  it.each([
    ['last_name', 'Last name'],
    ['homeURLPath', 'Home url path'],
    ['address.line2', 'Address line2'],
    ['étatCivil', 'État civil'],
  ])('labels %s as %j', (name, label) => {
    renderForm(<TextField name={name} />);
    expect(input(label).name).toBe(name);
  });

  it('has no label with false', () => {
    expect(renderForm(<TextField name="q" label={false} />).form.querySelector('label')).toBeNull();
  });

  it('ties the help and the error to the control, after any description that it has', () => {
    renderForm(
      <>
        <p id="intro">Intro</p>
        <TextField name="a" aria-describedby="intro" help={<b>Help</b>} error="<i>Error</i>" />
        <TextField name="b" help="Other" error={false} />
      </>,
    );
    expect(descriptions(input('A'))).toEqual(['Intro', 'Help', '<i>Error</i>']);
    expect(descriptions(input('B'))).toEqual(['Other']);
    expect([input('A'), input('B')].map((one) => one.getAttribute('aria-invalid'))).toEqual(['true', null]);
    expect(screen.getByRole('alert').textContent).toBe('<i>Error</i>');
  });

  it('gives undeclared props and the ref to the control, and slotProps to the rest', () => {
    const ref = createRef();
    const slotProps = {
      row: { title: 'r' },
      label: { title: 'l' },
      help: { title: 'h', id: 'own' },
      error: { title: 'e' },
    };
    const { form, issues } = renderForm(
      <TextField name="a" ref={ref} title="c" help="Help" error="Error" slotProps={slotProps} />,
    );
    expect([...form.querySelectorAll('*')].map((element) => element.title)).toEqual(['r', 'l', 'c', 'h', 'e']);
    expect(ref.current).toBe(input('A'));
    expect(descriptions(ref.current)).toEqual(['Help', 'Error']);
    expect(issues).toEqual([]);
  });

  it('takes defaults from a provider, by its own name and by its ancestors', () => {
    renderForm(
      <OptionsProvider defaults={{ Field: { className: 'field' }, TextField: { className: 'text', maxLength: 9 } }}>
        <PasswordField name="a" className="own" />
        <IntegerField name="b" />
      </OptionsProvider>,
    );
    expect(attributes(input('A'))).toMatchObject({ class: 'field text own', maxlength: '9', type: 'password' });
    expect(input('B').className).toBe('field');
  });

  it.each([
    [IntegerField, { locale: 'en_US', grouping: true, defaultValue: 1000 }],
    [IntegerField, { min: null, slotProps: null }],
    [TextField, { name: 5, label: 'A', slotProps: { row: 'wide' } }],
    [TextField, { messages: 3 }],
    [RepeatedField, { field: null, second: 3 }],
  ])('reports invalid props, and still renders (%#)', (Field, props) => {
    const { issues } = renderForm(<Field name="a" {...props} />);
    expect(input('A').tagName).toBe('INPUT');
    expect(issues[0]).toMatchObject({ severity: 'error', source: 'props' });
  });
});

describe('TextField and PasswordField', () => {
  it('set the attributes of their options', () => {
    renderForm(<TextField name="a" type="tel" required disabled minLength={1} maxLength={5} defaultValue="x" />);
    expect(attributes(input('A'))).toMatchObject({
      type: 'tel',
      required: '',
      disabled: '',
      minlength: '1',
      maxlength: '5',
      value: 'x',
    });
  });

  it('never render a password', () => {
    const { form } = renderForm(
      <>
        <PasswordField name="a" defaultValue="hunter2" />
        <RepeatedField
          name="b"
          field={passwordType({ defaultValue: 'hunter2' })}
          defaultValue={['hunter2', 'hunter2']}
        />
      </>,
    );
    expect(form.innerHTML).not.toContain('hunter2');
    expect([...new FormData(form).values()]).toEqual(['', '', '']);
  });
});

describe('IntegerField', () => {
  it('is a text input, with a numeric keypad only if no minus is needed', () => {
    renderForm(
      <>
        <IntegerField name="a" id="a" min={0} max={9} />
        <IntegerField name="b" id="b" />
      </>,
    );
    expect(attributes(input('A'))).toEqual({ id: 'a', name: 'a', type: 'text', inputmode: 'numeric' });
    expect(attributes(input('B'))).toEqual({ id: 'b', name: 'b', type: 'text' });
  });

  it.each([
    [{ defaultValue: 0 }, '0'],
    [{ defaultValue: null }, ''],
    [{ defaultValue: 12345, locale: 'de' }, '12345'],
    [{ defaultValue: 12345, locale: 'de', grouping: true }, '12.345'],
    [{ defaultValue: 12345, locale: 'zz', grouping: true }, '12,345'],
    [{ defaultValue: '12345 x', grouping: true }, '12345 x'],
    [{ defaultValue: 1.234, locale: 'de' }, '1,234'],
  ])('shows %j as %j', (props, text) => {
    renderForm(<IntegerField name="a" {...props} />);
    expect(input('A').value).toBe(text);
  });

  it.each(['sv', 'ar-EG', 'fa', 'zh-u-nu-hanidec'])('shows what it reads back in %s', async (locale) => {
    renderForm(<IntegerField name="a" locale={locale} grouping defaultValue={-1234567} />);
    expect(await read(integerType({ locale }), input('A').value)).toBe(-1234567);
  });

  it("keeps to the locale that parse uses, whatever a provider's", () => {
    const form = defineFields({ a: integerType({ grouping: true, defaultValue: 1000 }) });
    renderForm(
      <OptionsProvider defaults={{ Field: { locale: 'de' } }}>
        <IntegerField {...form.props('a')} />
      </OptionsProvider>,
    );
    expect(input('A').value).toBe('1,000');
  });
});

describe('RepeatedField', () => {
  it('renders two inputs, and one error that follows and describes both', () => {
    const { form, entries, issues } = renderForm(
      <RepeatedField name="mail" help="Help" error="Error" defaultValue={['a', 'b']} />,
    );
    expect(entries()).toEqual([
      ['mail.first', 'a'],
      ['mail.second', 'b'],
    ]);
    expect(form.querySelector('[data-field="mail"]').lastChild).toBe(screen.getByRole('alert'));
    expect(descriptions(input('Mail'))).toEqual(['Help', 'Error']);
    expect(descriptions(input('Repeat Mail'))).toEqual(['Error']);
    expect(form.querySelectorAll('input[aria-invalid="true"]')).toHaveLength(2);
    expect(issues).toEqual([]);
  });

  it('shares all props but id, ref, autoFocus and help', () => {
    const ref = createRef();
    const field = integerType({ min: 0, label: <b>Pin</b>, help: 'Help' });
    renderForm(
      <RepeatedField name="a" field={field} id="x" ref={ref} autoFocus autoComplete="off" required defaultValue={7} />,
    );
    const { id, ...second } = attributes(input('Repeat Pin'));
    expect(second).toEqual({
      name: 'a.second',
      type: 'text',
      inputmode: 'numeric',
      autocomplete: 'off',
      required: '',
      value: '7',
    });
    expect([ref.current, document.activeElement]).toEqual([input('Pin'), input('Pin')]);
    expect([ref.current.id, id === 'x']).toEqual(['x', false]);
  });

  it('gives the second its own props', () => {
    const ref = createRef();
    renderForm(
      <RepeatedField name="a" title="first" second={{ label: 'Again', help: 'Help', title: 'second', ref }} />,
    );
    expect(ref.current).toBe(input('Again'));
    expect(ref.current.title).toBe('second');
    expect(descriptions(ref.current)).toEqual(['Help']);
  });
});

describe('createField', () => {
  const mailType = textType.extend('MailField', (resolver) =>
    resolver.setDefaults({ type: 'url', domain: 'a.example' }),
  );

  it('renders as the parent, and keeps the new options from the control', () => {
    const MailField = createField(mailType);
    renderForm(<MailField name="a" id="a" domain="b.example" />);
    expect(attributes(input('A'))).toEqual({ id: 'a', name: 'a', type: 'url' });
    expect(MailField.displayName).toBe('withOptions(MailField)');
    expect(MailField.resolver.isDefined('domain')).toBe(true);
  });

  it('makes a type that can be repeated', () => {
    renderForm(<RepeatedField name="a" id="a" field={mailType()} />);
    expect(attributes(input('A'))).toEqual({ id: 'a', name: 'a.first', type: 'url' });
  });

  it('takes a type, not a field', () => {
    expect(() => createField(mailType())).toThrow('createField takes a field type');
  });
});
