import {
  CheckboxField,
  checkboxType,
  ChoiceField,
  choiceType,
  createField,
  DateField,
  dateType,
  defineFields,
  groupType,
  ListField,
  listType,
  passwordType,
  TextField,
  textType,
} from 'react-options-resolver/fields';
import { error, failOnConsole, renderForm } from './support.js';

failOnConsole();

const save = (fields, element) => fields.parse(new FormData(renderForm(element).form));

describe('a form that is saved untouched', () => {
  it.each(['2030-01-31T00:00:00.000Z', '2030/1/31'])('keeps the date %s', async (defaultValue) => {
    const fields = defineFields({ f: dateType({ defaultValue }) });
    expect((await save(fields, <DateField {...fields.props('f')} />)).values).toEqual({ f: '2030-01-31' });
  });

  it.each(['2030-01-31T23:00:00.000Z', '01/02/2030', '2030-02-30'])('shows and refuses the date %s', async (text) => {
    const fields = defineFields({ f: dateType({ defaultValue: text }) });
    const result = await save(fields, <DateField {...fields.props('f')} />);
    expect(result).toEqual({ ok: false, errors: { f: error('invalid_date') }, submitted: { f: [text] } });
  });

  it.each([
    [<TextField name="f" defaultValue={'a\nb'} />, 'has line breaks'],
    [<CheckboxField name="f" value="0" />, 'would be read as unticked'],
  ])('has reported what it could not keep (%#)', (element, cause) => {
    expect(renderForm(element).issues).toMatchObject([{ message: expect.stringContaining(cause) }]);
  });

  it('is not shown without a part of its record that a list or group cannot read', () => {
    const inner = { tags: listType({ field: textType() }), place: groupType({ fields: { city: textType() } }) };
    const editing = (defaultValue) => defineFields({ r: groupType({ fields: inner, defaultValue }) });
    expect(() => editing({ tags: new Set(['a']) }).rows('r.tags')).toThrow('"r.tags" is a list');
    expect(() => editing({ place: '{"city":"Lyon"}' }).props('r.place.city')).toThrow('"r.place" is a group');
    expect(editing({ tags: null }).rows('r.tags')).toEqual([]);
  });

  const OwnBox = createField(checkboxType, ({ control }) => <input {...control} />);
  const radios = choiceType({ choices: ['a'], expanded: true });

  it.each([
    [checkboxType(), CheckboxField, '', [true, false, true, false]],
    [checkboxType(), OwnBox, '', [false, false]],
    [groupType({ fields: { on: checkboxType() } }), CheckboxField, '.on', [{ on: true }, { on: false }]],
    [radios, ChoiceField, '', [null, 'a', null]],
    [listType({ field: textType() }), ListField, '', [[], []]],
  ])('keeps rows that send nothing, through a failure too (%#)', async (field, Field, key, defaultValue) => {
    const fields = defineFields({ l: listType({ field, defaultValue }) });
    const page = (result) =>
      fields.rows('l', result).map((row) => <Field key={row} {...fields.props(`l.${row}${key}`, result)} />);
    const failure = await fields.fail(new FormData(renderForm(page()).form), { '': 'No.' });
    expect((await save(fields, page())).values.l).toEqual(defaultValue);
    expect((await save(fields, page(failure))).values.l).toEqual(defaultValue);
  });
});

describe('a gap among rows of boxes', () => {
  const fields = defineFields({ l: listType({ field: checkboxType() }) });

  it.each([
    ['l.0=on&l.2=on', [true, false, true]],
    ['l.0=on&l.0.~row=&l.2=on&l.2.~row=', [true, true]],
    ['l.0=0&l.0=1&l.7=0', [true, false]],
  ])('is an unticked row, unless the sender marks its rows: %s', async (query, values) => {
    expect((await fields.parse(new URLSearchParams(query))).values.l).toEqual(values);
  });

  it('counts towards max', async () => {
    expect((await fields.parse(new URLSearchParams('l.9000000000=on'))).errors).toEqual({ l: error('too_many') });
  });
});

it('a row that sends nothing back is still there after a failure', async () => {
  const fields = defineFields({ pins: listType({ field: passwordType() }) });
  expect(fields.rows('pins', await fields.fail(new URLSearchParams('pins.3=1'), { '': 'No.' }))).toEqual([3]);
});
