import { screen } from '@testing-library/react';
import { createRef } from 'react';
import { ChoiceField, CountryField, countryType, createField, EnumField } from 'react-options-resolver/fields';
import { failOnConsole, renderForm } from './support.js';

failOnConsole();

/** A control's choices as `text=label`, with each group as an array that starts with its heading. */
function outline(parent = document.querySelector('select, fieldset')) {
  return [...parent.children].map((child) => {
    if (child.matches('optgroup')) return [child.label, ...outline(child)];
    if (child.matches('fieldset')) return outline(child);
    if (child.matches('legend')) return child.textContent;
    const { value, disabled } = child.querySelector('input') ?? child;
    return child.textContent.startsWith('─') && disabled
      ? '---'
      : `${value}=${child.textContent}${disabled ? '!' : ''}`;
  });
}

const choices = [
  { value: 'a', group: 'G' },
  { value: 2, label: 'Two', disabled: true },
  { value: 'c', group: '__proto__' },
  { value: true, label: '<b>Yes</b>', group: 'G' },
];

describe('ChoiceField', () => {
  it('is a select with an empty option, and each group where its first member stood', () => {
    renderForm(<ChoiceField name="f" choices={choices} />);
    expect(outline(screen.getByLabelText('F'))).toEqual([
      '=',
      ['G', 'a=a', 'true=<b>Yes</b>'],
      '2=Two!',
      ['__proto__', 'c=c'],
    ]);
  });

  it('is a fieldset of radios when expanded', () => {
    renderForm(<ChoiceField name="f" choices={choices} expanded required placeholder="None" />);
    expect(outline()).toEqual(['F', ['G', 'a=a', 'true=<b>Yes</b>'], '2=Two!', ['__proto__', 'c=c']]);
    expect(screen.getAllByRole('radio').map((radio) => radio.required)).toEqual([true, true, true, true]);
  });

  it('never requires one of several checkboxes', () => {
    renderForm(<ChoiceField name="f" choices={['a', 'b']} expanded multiple required />);
    expect(screen.getAllByRole('checkbox').map(({ required }) => required)).toEqual([false, false]);
  });

  it.each([
    [{ placeholder: 'Pick' }, ['=Pick', 'a=a']],
    [{ placeholder: false }, ['a=a']],
    [{ placeholder: false, defaultValue: 'a' }, ['a=a']],
    [{ placeholder: false, defaultValue: '' }, ['=', 'a=a']],
    [{ placeholder: false, defaultValue: 'z' }, ['a=a', 'z=z']],
    [{ placeholder: 'Pick', multiple: true }, ['a=a']],
    [{ placeholder: 'None', expanded: true }, ['F', '=None', 'a=a']],
    [{ expanded: true }, ['F', 'a=a']],
    [{ placeholder: 'None', expanded: true, multiple: true, label: false }, ['a=a']],
  ])('with %j offers %j', (props, expected) => {
    renderForm(<ChoiceField name="f" choices={['a']} {...props} />);
    expect(outline()).toEqual(expected);
  });

  it('moves preferred choices to the top, out of their groups', () => {
    const { rerender } = renderForm(
      <ChoiceField name="f" choices={choices} preferredChoices={['c', 'z', true, 'c']} />,
    );
    expect(outline()).toEqual(['=', 'c=c', 'true=<b>Yes</b>', '---', ['G', 'a=a'], '2=Two!']);
    rerender(<ChoiceField name="f" choices={['a', 'b']} preferredChoices={['b']} expanded />);
    expect(outline()).toEqual(['F', 'b=b', 'a=a']);
    rerender(<ChoiceField name="f" choices={['a']} preferredChoices={['z']} />);
    expect(outline()).toEqual(['=', 'a=a']);
  });

  it('asks its callbacks for the text, the label, the group and the props', () => {
    renderForm(
      <ChoiceField
        name="f"
        choices={[{ value: { id: 1, name: 'Ada', team: 'Core' }, label: 'Lost', group: 'Lost' }]}
        choiceValue={(user) => user.id}
        choiceLabel={(user) => user.name}
        groupBy={(user) => user.team}
        choiceProps={(user) => ({ title: user.team, value: 'Lost' })}
      />,
    );
    expect(outline()).toEqual(['=', ['Core', '1=Ada']]);
    expect(screen.getByText('Ada').title).toBe('Core');
  });

  it('gives props and the ref to the fieldset, but form and choiceProps to each input', () => {
    const ref = createRef();
    const props = { ref, title: 't', form: 'other', choiceProps: { className: 'c' }, error: 'Error' };
    renderForm(<ChoiceField name="f" choices={['a', 'b']} expanded {...props} />);
    expect(ref.current).toBe(screen.getByRole('group', { name: 'F', description: 'Error' }));
    expect(ref.current.title).toBe('t');
    expect(ref.current.querySelectorAll('input.c[form="other"]')).toHaveLength(2);
  });

  describe.each([false, true])('with expanded %s', (expanded) => {
    const chosen = (entries) =>
      entries()
        .map(([, text]) => text)
        .filter(Boolean);
    const users = [{ value: { id: 1 } }, { value: { id: 2 } }];

    it.each([
      [{ defaultValue: 0 }, ['0']],
      [{ defaultValue: 'false' }, ['false']],
      [{ defaultValue: 'z' }, ['z']],
      [{ defaultValue: [false, 'z', '1'], multiple: true }, ['1', 'false', 'z']],
      [{ defaultValue: 0, multiple: true }, ['0']],
      [{ defaultValue: { id: 2 }, choices: users, choiceValue: (user) => `u${user.id}` }, ['u2']],
      [{ defaultValue: 'u2', choices: users, choiceValue: (user) => `u${user.id}` }, ['u2']],
      [{ defaultValue: 0, disabled: true }, []],
    ])('submits for %j the texts %j', (props, texts) => {
      const { entries } = renderForm(<ChoiceField name="f" choices={[1, 0, false]} expanded={expanded} {...props} />);
      expect(chosen(entries)).toEqual(texts);
    });

    it.each([false, true])('is reset to its latest defaultValue, with multiple %s', (multiple) => {
      const field = (text) => (
        <ChoiceField name="f" choices={['a', 'b', 'c']} {...{ expanded, multiple }} defaultValue={text} />
      );
      const { form, entries, rerender } = renderForm(field('b'));
      const control = form.querySelector('select, fieldset');
      for (const text of ['c', 'a', 'a', '', 'b', undefined]) {
        rerender(field(text));
        form.reset();
        expect(chosen(entries)).toEqual(text ? [text] : []);
      }
      expect(form.querySelector('select, fieldset')).toBe(control);
    });
  });

  it('can be controlled', () => {
    const field = (value) => <ChoiceField name="f" choices={['a', 'b']} value={value} onChange={() => {}} />;
    const { entries, rerender } = renderForm(field('a'));
    rerender(field('b'));
    expect(entries()).toEqual([['f', 'b']]);
  });

  it.each([
    ['given', (list) => list],
    ['loaded', (list) => () => list],
  ])('reports bad choices that are %s, and skips them', (_, wrap) => {
    const { issues } = renderForm(<ChoiceField name="f" choices={wrap([1, '1', '', null, { value: {} }, 'a'])} />);
    expect(outline()).toEqual(['=', '1=1', 'a=a']);
    expect(issues).toMatchObject([
      { component: 'ChoiceField', severity: 'error', message: expect.stringContaining('choices[1]') },
    ]);
  });

  it.each([
    [ChoiceField, {}],
    [ChoiceField, { choices: 'ab' }],
    [ChoiceField, { choices: () => null }],
    [
      ChoiceField,
      { choices: ['a'], choiceLabel: 'x', choiceValue: 1, groupBy: {}, choiceProps: 3, preferredChoices: null },
    ],
    [EnumField, { enum: null }],
    [CountryField, { locale: 'en_US', choices: ['DE', 'nowhere', 7] }],
  ])('reports invalid props, and still renders (%#)', (Field, props) => {
    const { issues } = renderForm(<Field name="f" {...props} />);
    expect(screen.getByLabelText('F').tagName).toBe('SELECT');
    expect(issues[0].severity).toBe('error');
  });
});

describe('EnumField', () => {
  it('labels each value by its first key', () => {
    renderForm(<EnumField name="f" enum={{ 0: 'Off', 1: 'Yes', Off: 0, On: 1, Yes: 1 }} />);
    expect(outline()).toEqual(['=', '0=Off', '1=On']);
  });
});

describe('CountryField', () => {
  const some = ['DE', 'AT', 'ZA', 'XK'];

  it('offers every country', () => {
    renderForm(<CountryField name="f" placeholder={false} />);
    expect(outline()).toHaveLength(249);
    expect(outline().slice(0, 3)).toEqual(['AF=Afghanistan', 'AX=Åland Islands', 'AL=Albania']);
  });

  it('names and sorts them in its locale, below the preferred ones', () => {
    const { rerender } = renderForm(<CountryField name="f" choices={some} locale="de" />);
    expect(outline()).toEqual(['=', 'DE=Deutschland', 'XK=Kosovo', 'AT=Österreich', 'ZA=Südafrika']);
    rerender(<CountryField name="f" choices={some} locale="sv" preferredChoices={['XK']} />);
    expect(outline()).toEqual(['=', 'XK=Kosovo', '---', 'ZA=Sydafrika', 'DE=Tyskland', 'AT=Österrike']);
  });

  it("sorts a custom type's labels too, and falls back on a choice's own", () => {
    const MarketField = createField(
      countryType.extend('MarketField', (resolver) =>
        resolver.setDefault('choices', ['ZA', { value: 'other', label: 'Elsewhere' }]),
      ),
    );
    renderForm(<MarketField name="f" />);
    expect(outline()).toEqual(['=', 'other=Elsewhere', 'ZA=South Africa']);
  });
});
