// @vitest-environment node
import { type } from 'arktype';
import { InvalidOptionsError, NoSuchOptionError } from 'react-options-resolver/core';
import {
  choiceType,
  defineFields,
  groupType,
  integerType,
  listType,
  passwordType,
  repeatedType,
  textType,
} from 'react-options-resolver/fields/core';
import { z } from 'zod';
import { error, read, submit } from './support.js';

const fields = {
  name: textType({ transform: (name) => name.toUpperCase() }),
  pin: repeatedType({ field: passwordType() }),
  items: listType({ field: groupType({ fields: { qty: integerType() } }) }),
};
const data = new URLSearchParams('name=ada&pin.first=1&pin.second=1&items.3.qty=1&items.8.qty=2');
const submitted = { name: ['ada'], 'items.3.qty': ['1'], 'items.8.qty': ['2'] };

describe("a form's validate", () => {
  const parseWith = (validate, given = data) => defineFields(fields, { validate }).parse(given);

  it('gets the values once every field has passed', async () => {
    const validate = vi.fn();
    await parseWith(validate, new URLSearchParams('items.0.qty=x'));
    expect(validate).not.toHaveBeenCalled();
    await parseWith(validate);
    expect(validate.mock.calls).toEqual([[{ name: 'ADA', pin: '1', items: [{ qty: 1 }, { qty: 2 }] }]]);
  });

  it.each([undefined, {}, { name: undefined, 'items.9.qty': '' }])('passes with %j', async (messages) => {
    expect((await parseWith(async () => messages)).ok).toBe(true);
  });

  it('files its messages under the indices that came', async () => {
    expect(await parseWith(async () => ({ '': 'Form.', 'items.1.qty': '%name%', 'items.0': 'Row.' }))).toEqual({
      ok: false,
      errors: {
        '': error('custom', 'Form.'),
        'items.8.qty': error('custom', '%name%'),
        'items.3': error('custom', 'Row.'),
      },
      submitted,
    });
  });

  it.each(['nmae', 'items.2.qty', 'items.8.qty', 'items.0.qyt'])('rejects for the path %j', async (path) => {
    await expect(parseWith(() => ({ [path]: 'No.' }))).rejects.toThrow(NoSuchOptionError);
    await expect(defineFields(fields).fail(data, { [path]: 'No.' })).rejects.toThrow(NoSuchOptionError);
  });

  it('may be a predicate', async () => {
    expect((await parseWith(() => true)).ok).toBe(true);
    expect((await parseWith(() => false)).errors).toEqual({ '': error('custom') });
  });

  it.each([0, 'No.', ['No.'], { name: true }, new Map()])('rejects if it returns %j', async (messages) => {
    await expect(parseWith(() => messages)).rejects.toThrow('must return undefined or an object of messages by path');
  });
});

describe('fail', () => {
  it('gives its errors alone, and what was submitted, with no callback', async () => {
    const callback = vi.fn();
    const callbacks = { validate: callback, transform: callback };
    const form = defineFields(
      {
        ...fields,
        name: textType(callbacks),
        age: integerType({ required: true }),
        more: groupType({ fields: {}, ...callbacks }),
      },
      { validate: callback },
    );
    const result = await form.fail(data, { 'items.0.qty': 'Sold out.', 'pin.first': 'Too common.', '': 'Sorry.' });
    expect(result).toEqual({
      ok: false,
      errors: { 'items.3.qty': error('custom', 'Sold out.'), pin: error('custom', 'Too common.'), '': error('custom') },
      submitted,
    });
    expect(form.field('', result).error).toBe('Sorry.');
    expect(callback).not.toHaveBeenCalled();
  });

  it('names a wrong argument', async () => {
    await expect(defineFields(fields).fail({ name: 'No.' })).rejects.toThrow('fail takes a FormData');
    await expect(defineFields(fields).fail(data, 'No.')).rejects.toThrow('fail takes an object of messages by path');
  });
});

describe("a Standard Schema as a field's validate", () => {
  it('gives its first issue, and not its output', async () => {
    const field = textType({ validate: z.string().min(3, 'Short.').regex(/\d/, 'Digit.').transform(Number) });
    expect(await read(field, 'a')).toEqual(error('custom', 'Short.'));
    expect(await read(field, '123')).toBe('123');
  });

  it('may be async or callable', async () => {
    const slow = z.string().refine(async (text) => text === 'a', 'Not a.');
    expect(await read(textType({ validate: slow }), 'b')).toEqual(error('custom', 'Not a.'));
    expect(await read(textType({ validate: type('string.url') }), 'b')).toEqual(error('custom'));
    expect(await read(textType({ validate: type('string.url') }), 'https://a.example')).toBe('https://a.example');
  });

  it('refuses with an issue that has no text too', async () => {
    const validate = { '~standard': { version: 1, validate: () => ({ issues: [{ message: '' }] }) } };
    expect(await read(textType({ validate }), 'a')).toEqual(error('custom', 'This value is not valid.'));
  });

  it("reaches a custom type's normalizer as a function", async () => {
    const lowerType = textType.extend('Lower', (resolver) =>
      resolver
        .setDefault('validate', z.string().max(3, 'Long.'))
        .setNormalizer('validate', (_, validate) => (text) => (/[A-Z]/.test(text) ? 'Upper.' : validate(text))),
    );
    const field = lowerType({ validate: z.string().min(2, 'Short.') });
    expect([await read(field, 'A'), await read(field, 'a'), await read(lowerType(), 'abcd')]).toEqual(
      ['Upper.', 'Short.', 'Long.'].map((message) => error('custom', message)),
    );
  });

  it('is the only object that it takes', () => {
    expect(() => defineFields({ f: textType({ validate: /a/ }) })).toThrow(InvalidOptionsError);
  });
});

describe('a multiple choice', () => {
  const field = choiceType({ choices: async () => ['a', 'b'], multiple: true });

  it("that is refused sends back only its choices' texts, each once", async () => {
    const texts = ['b', 'x'.repeat(10_000), 'b', 'y', 'a'];
    expect((await submit(field, ...texts)).submitted).toEqual({ f: ['b', 'a'] });
    const sent = new URLSearchParams(texts.map((text) => ['f', text]));
    expect((await defineFields({ f: field }).fail(sent, {})).submitted).toEqual({ f: ['b', 'a'] });
  });
});

describe('on a server with a global document', () => {
  afterEach(() => vi.unstubAllGlobals());

  it("parse keeps no loader's list", async () => {
    vi.stubGlobal('document', {});
    vi.stubGlobal('window', globalThis);
    const choices = vi.fn().mockResolvedValueOnce(['ada']).mockResolvedValueOnce(['bob']);
    expect(await read(choiceType({ choices }), 'ada')).toBe('ada');
    expect(await read(choiceType({ choices }), 'ada')).toEqual(error('invalid_choice'));
  });
});
