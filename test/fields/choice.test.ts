import { InvalidOptionsError, MissingOptionsError } from 'react-options-resolver/core';
import { choiceType, countryType, defineFields, enumType } from 'react-options-resolver/fields/core';
import { error, read } from './support.js';

const BAD_LISTS = [
  [[1, '1'], 'choices[1] is submitted as "1", like an earlier one'],
  [['a', ''], 'choices[1] has an empty text'],
  [[null], 'choices[0] is null'],
  [[{ value: null, label: 'None' }], 'choices[0] is null'],
  [[{ id: 1 }], 'choices[0] has no value'],
  [[{ value: { id: 1 } }], 'An object needs a "choiceValue"'],
];

describe('a choice field', () => {
  it("gives the choice's own value", async () => {
    const field = choiceType({ choices: ['a', 0, false, { value: 1.5, label: 'Some' }] });
    expect(await Promise.all(['a', '0', 'false', '1.5'].map((text) => read(field, text)))).toEqual([
      'a',
      0,
      false,
      1.5,
    ]);
  });

  it('gives the very object, by its choiceValue', async () => {
    const team = { id: 7 };
    const field = choiceType({ choices: ['none', { value: team }], choiceValue: (value) => value.id });
    expect(await read(field, '7')).toBe(team);
    expect(await read(field, 'none')).toBe('none');
  });

  it.each([' ', 'a ', 'A', 'Label', '0', 'off', 'constructor', '__proto__'])('refuses %j', async (text) => {
    const field = choiceType({
      choices: [
        { value: 'a', label: 'Label' },
        { value: 'off', disabled: true },
      ],
    });
    expect(await read(field, text)).toEqual(error('invalid_choice'));
  });

  it.each(['__proto__', 'constructor', 'toString'])('can offer %j', async (text) => {
    expect(await read(choiceType({ choices: ['a', text] }), text)).toBe(text);
  });

  it('does not read choiceProps', async () => {
    expect(await read(choiceType({ choices: ['a'], choiceProps: { disabled: true } }), 'a')).toBe('a');
  });

  it('needs choices', () => {
    expect(() => defineFields({ f: choiceType() })).toThrow(MissingOptionsError);
  });

  it.each(BAD_LISTS)('refuses the list %j when it is defined', (choices, cause) => {
    const define = () => defineFields({ plan: choiceType({ choices }) });
    expect(define).toThrow(InvalidOptionsError);
    expect(define).toThrow('The choices of the field "plan" are invalid');
    expect(define).toThrow(cause);
  });

  it.each([...BAD_LISTS, [undefined, 'must be an array, not undefined']])(
    'refuses the list %j when it is loaded',
    async (choices, cause) => {
      const parsing = read(choiceType({ choices: async () => choices }), 'a');
      await expect(parsing).rejects.toThrow(InvalidOptionsError);
      await expect(parsing).rejects.toThrow(cause);
    },
  );
});

describe('a multiple choice field', () => {
  const options = { choices: [1, 2, 3, { value: 4, disabled: true }], multiple: true, preferredChoices: [3] };
  const field = choiceType(options);

  it('drops empty texts and repeats, and keeps the order of the choices', async () => {
    expect(await read(field, '3', '', '1', '3')).toEqual([1, 3]);
  });

  it.each(['4', '5'])('fails as a whole on %j', async (text) => {
    expect(await read(field, '1', text)).toEqual(error('invalid_choice'));
  });

  it('is empty with only empty texts', async () => {
    expect(await read(field, '', '')).toEqual([]);
    expect(await read(choiceType({ ...options, required: true }), '')).toEqual(error('required'));
  });

  it('gives each parse an empty array of its own', async () => {
    const form = defineFields({ f: field });
    (await form.parse(new FormData())).values.f.push(1);
    expect((await form.parse(new FormData())).values.f).toEqual([]);
  });
});

describe('an enum field', () => {
  enum Level {
    Low = -1,
    Half = 0.5,
    High = 1,
    Other = 'Low',
  }

  it('gives the members, and not their reverse mappings', async () => {
    const field = enumType({ enum: Level, multiple: true });
    expect(await read(field, '-1', '0.5', '1', 'Low')).toEqual([Level.Low, Level.Half, Level.High, Level.Other]);
    expect(await read(field, 'High')).toEqual(error('invalid_choice'));
  });

  it('takes numeric keys that are no reverse mappings', async () => {
    expect(await read(enumType({ enum: { 404: 'missing' } }), 'missing')).toBe('missing');
  });

  it('needs its enum', () => {
    expect(() => defineFields({ f: enumType() })).toThrow(MissingOptionsError);
  });
});

describe('a country field', () => {
  it('offers 249 codes, each of which Intl knows as it is', () => {
    const { choices } = countryType.resolver.resolve({ name: 'country' });
    const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
    expect(new Set(choices).size).toBe(249);
    expect(choices.filter((code) => !names.of(code) || new Intl.Locale(`und-${code}`).region !== code)).toEqual([]);
  });

  it.each(['UK', 'EU', 'XK', 'de', 'Germany'])('refuses %j', async (text) => {
    expect(await read(countryType(), text)).toEqual(error('invalid_choice'));
  });

  it('is narrowed and widened by a list', async () => {
    const field = countryType({ choices: ['XK'] });
    expect(await read(field, 'XK')).toBe('XK');
    expect(await read(field, 'DE')).toEqual(error('invalid_choice'));
  });
});
