import { InvalidOptionsError } from 'react-options-resolver/core';
import {
  choiceType,
  defineFields,
  integerType,
  passwordType,
  repeatedType,
  textType,
} from 'react-options-resolver/fields/core';
import { error, formData } from './support.js';

function submit(options, first, second, settings) {
  return defineFields({ f: repeatedType(options) }, settings).parse(formData(['f.first', first], ['f.second', second]));
}

async function read(...args) {
  const result = await submit(...args);
  return result.ok ? result.values.f : result.errors.f;
}

describe('a repeated field', () => {
  it('compares values, not texts', async () => {
    expect(await read({}, 'a ', ' a')).toBe('a');
    expect(await read({ field: integerType() }, '1,000', '01000')).toBe(1000);
  });

  it.each([
    ['1', '2'],
    ['1', ''],
    ['', '1'],
    ['1', 'x'],
    ['', 'x'],
  ])('finds that %j and %j do not match', async (first, second) => {
    expect(await read({ field: integerType({ required: true }) }, first, second)).toEqual(error('mismatch'));
  });

  it("puts the first entry's fault before a mismatch", async () => {
    expect(await read({ field: integerType({ min: 5 }) }, '1', '')).toEqual(error('too_small', 'Enter 5 or more.'));
  });

  it('takes required, disabled and emptyValue from either level', async () => {
    expect(await read({ required: true }, '', ' ')).toEqual(error('required'));
    expect(await read({ field: textType({ required: true }) }, '', '')).toEqual(error('required'));
    expect(await submit({ field: textType({ disabled: true }) }, 'a', 'b')).toEqual({ ok: true, values: {} });
    expect(await read({ field: textType({ emptyValue: 'inner' }) }, '', '')).toBe('inner');
    expect(await read({ field: textType({ emptyValue: 'inner' }), emptyValue: null }, '', '')).toBeNull();
  });

  it("runs each callback once, the inner field's first", async () => {
    const calls = [];
    const callbacks = (level) => ({
      validate: (value) => void calls.push(`${level} validate ${value}`),
      transform: (value) => `${level}(${value})`,
    });
    const options = { field: textType(callbacks('inner')), ...callbacks('outer') };
    expect(await read(options, 'a', 'b')).toEqual(error('mismatch'));
    expect(await read(options, 'a', 'a')).toBe('outer(inner(a))');
    expect(calls).toEqual(['inner validate a', 'outer validate inner(a)']);
  });

  it("hands its own and the form's locale and messages to the inner field", async () => {
    const defaults = { locale: 'de', messages: { too_big: 'Höchstens %max%.', mismatch: 'Ungleich.' } };
    const field = integerType({ max: 1000 });
    expect(await read({ field, locale: 'de' }, '1.000', '1000')).toBe(1000);
    expect(await read({ field }, '1.001', '1.001', { defaults })).toEqual(error('too_big', 'Höchstens 1000.'));
    expect(await read({ field, messages: { mismatch: 'Nein.' } }, '1', '2', { defaults })).toEqual(
      error('mismatch', 'Nein.'),
    );
  });

  it("pins an inner integer's locale in its props", () => {
    const form = defineFields({ f: repeatedType({ field: integerType({ min: 1 }) }) });
    expect(form.props('f').field.options).toEqual({ min: 1, locale: 'en' });
  });

  it('sends both texts back, unless they are passwords', async () => {
    expect((await submit({}, 'a', 'b')).submitted).toEqual({ 'f.first': ['a'], 'f.second': ['b'] });
    expect((await submit({ field: passwordType() }, 'a', 'b')).submitted).toEqual({});
  });

  it("refuses either entry past the limit, which is the inner field's", async () => {
    const long = 'a'.repeat(10_001);
    expect(await submit({}, 'a', long)).toEqual({
      ok: false,
      errors: { f: error('too_long') },
      submitted: { 'f.first': ['a'] },
    });
    expect(await read({ field: textType({ maxLength: 20_000 }) }, long, long)).toBe(long);
  });

  it.each([choiceType({ choices: ['a'] }), repeatedType(), textType, 'text'])('repeats only single inputs', (field) => {
    expect(() => defineFields({ f: repeatedType({ field }) })).toThrow(InvalidOptionsError);
  });
});
