// jsdom's FormData copies all its entries for each one that is read.
// @vitest-environment node
import {
  AccessError,
  computed,
  describeOptions,
  InvalidOptionsError,
  UndefinedOptionsError,
} from 'react-options-resolver/core';
import {
  choiceType,
  defineFields,
  integerType,
  passwordType,
  repeatedType,
  textType,
} from 'react-options-resolver/fields/core';
import { error, formData, read, submit } from './support.js';

describe('defineFields', () => {
  it('takes declared options only', () => {
    expect(() => defineFields({ f: textType({ autoComplete: 'off' }) })).toThrow(UndefinedOptionsError);
    expect(() => defineFields({ f: textType({ messages: { requried: '' } }) })).toThrow(UndefinedOptionsError);
    expect(() => defineFields({ f: repeatedType({ field: textType({ min: 1 }) }) })).toThrow(UndefinedOptionsError);
    expect(() => defineFields({ f: textType() }, { defaults: { trim: false } })).toThrow(UndefinedOptionsError);
    expect(() => defineFields({ f: textType() }, { locale: 'de' })).toThrow(UndefinedOptionsError);
  });

  it('says what is wrong with something that is no field', () => {
    expect(() => defineFields({ age: integerType })).toThrow('"age" is a type, not a field.');
    expect(() => defineFields({ age: null })).toThrow('"age" is not a field.');
    expect(() => defineFields([textType()])).toThrow('defineFields takes an object of fields by name.');
    expect(() => textType('age')).toThrow('The type TextField takes an object of options.');
  });

  it('refuses two fields that read one entry, as one could send back the password of the other', () => {
    expect(() => defineFields({ pin: repeatedType({ field: passwordType() }), 'pin.first': textType() })).toThrow(
      'The fields "pin" and "pin.first" both read "pin.first".',
    );
  });

  it("lays a field's options over the defaults, and merges messages by code", async () => {
    const form = defineFields(
      {
        a: integerType({ locale: undefined, max: 5, messages: { required: 'A fehlt.', too_big: undefined } }),
        b: integerType({ locale: 'en', required: true, messages: { too_big: 'B!' } }),
      },
      { defaults: { locale: 'de', messages: { too_big: 'Zu groß.', required: 'Fehlt.' } } },
    );
    expect((await form.parse(formData(['a', '1.000']))).errors).toEqual({
      a: error('too_big', 'Zu groß.'),
      b: error('required', 'Fehlt.'),
    });
  });

  it.each(['__proto__', 'constructor', 'toString'])('takes %s as a name like any other', async (name) => {
    const form = defineFields({ [name]: integerType(), other: integerType() });
    expect(Object.entries((await form.parse(formData([name, '1']))).values)).toEqual([
      [name, 1],
      ['other', null],
    ]);

    const own = JSON.parse(JSON.stringify(await form.parse(formData([name, 'x']))));
    expect(form.props(name, own)).toMatchObject({ name, error: expect.any(String), defaultValue: 'x' });
    const others = await form.parse(formData(['other', 'x']));
    expect(form.props(name, others)).toEqual({ name, locale: 'en', defaultValue: '' });
  });
});

describe('parse', () => {
  const form = defineFields({
    name: textType(),
    age: integerType({ required: true }),
    id: textType({ disabled: true }),
  });

  it('reads URLSearchParams too, and only the entries of enabled fields', async () => {
    expect(await form.parse(new URLSearchParams('age=3&id=1&admin=1'))).toStrictEqual({
      ok: true,
      values: { name: null, age: 3 },
    });
  });

  it('gives plain JSON on failure, with the texts as they were typed', async () => {
    expect(await form.parse(new URLSearchParams('name=+Ada&age=1x&id=1&admin=1'))).toStrictEqual({
      ok: false,
      errors: { age: error('invalid_integer') },
      submitted: { name: [' Ada'], age: ['1x'] },
    });
  });

  it('names the cause if it gets no form data', async () => {
    await expect(form.parse(undefined)).rejects.toThrow('parse takes a FormData or a URLSearchParams.');
  });

  it.each([
    ['a file', {}, [new File(['a'], 'a.txt')], 'invalid'],
    ['a file among texts', { multiple: true }, ['a', new File([], '')], 'invalid'],
    ['two entries for one', {}, ['a', ''], 'invalid'],
    ['10,001 entries', { multiple: true }, Array(10_001).fill('a'), 'invalid'],
    ['10,001 units', { multiple: true }, ['a', 'a'.repeat(10_001)], 'too_long'],
  ])('refuses %s unread', async (_, options, values, code) => {
    const choices = vi.fn(() => ['a']);
    expect(await submit(choiceType({ choices, ...options }), ...values)).toEqual({
      ok: false,
      errors: { f: error(code) },
      submitted: {},
    });
    expect(choices).not.toHaveBeenCalled();
  });

  it('reads up to the limits, and further for a larger maxLength', async () => {
    expect(await read(choiceType({ choices: ['a'], multiple: true }), ...Array(10_000).fill('a'))).toEqual(['a']);
    expect(await read(textType(), 'a'.repeat(10_000))).toHaveLength(10_000);
    expect(await read(textType(), ' '.repeat(10_001))).toEqual(error('too_long', 'Enter at most 10000 characters.'));
    expect(await read(textType({ maxLength: 20_000 }), 'a'.repeat(20_000))).toHaveLength(20_000);
    expect((await submit(textType({ maxLength: 2 }), 'abc')).submitted).toEqual({ f: ['abc'] });
  });

  it('gives emptyValue for an empty field, with no callback and no defaultValue', async () => {
    const callback = vi.fn();
    const field = integerType({ emptyValue: 0, min: 5, defaultValue: 9, validate: callback, transform: callback });
    expect(await read(field)).toBe(0);
    expect(callback).not.toHaveBeenCalled();
  });

  it("runs the type's rules, then validate, then transform", async () => {
    const field = integerType({
      min: 1,
      validate: async (value) => (value % 2 ? 'Odd, 100%min% sure.' : undefined),
      transform: async (value) => ({ code: value / 2 }),
    });
    expect(await read(field, '-1')).toEqual(error('too_small'));
    expect(await read(field, '3')).toEqual(error('custom', 'Odd, 100%min% sure.'));
    expect(await submit(field, '4')).toEqual({ ok: true, values: { f: { code: 2 } } });
  });

  it.each(['validate', 'transform'])('rejects with what %s throws', async (name) => {
    const failure = new Error('Down.');
    await expect(submit(textType({ [name]: () => Promise.reject(failure) }), 'a')).rejects.toBe(failure);
  });

  it('takes a predicate for validate, and no other answer that is not a message', async () => {
    const field = textType({ validate: (text) => text.length > 3 });
    expect(await read(field, 'long')).toBe('long');
    expect(await read(field, 'a')).toEqual(error('custom', 'This value is not valid.'));
    for (const answer of [0, 1, []]) {
      await expect(submit(textType({ validate: () => answer }), 'a')).rejects.toThrow(InvalidOptionsError);
    }
  });

  it('gives each parse an emptyValue of its own, at any depth', async () => {
    const make = () => ({ tags: [{ on: new Date(0) }], seen: new Set() });
    const field = textType({ emptyValue: make() });
    const first = await read(field);
    first.tags[0].on.setTime(5);
    first.seen.add(1);
    expect(await read(field)).toEqual(make());
  });

  it('fills options into a message once, as plain text', async () => {
    const messages = { too_small: '%label%: %min%-%max%, 5% %constructor% %nothing% $&' };
    expect(await read(integerType({ label: "$& $' %min%", min: 1, max: 2, messages }), '0')).toEqual(
      error('too_small', "$& $' %min%: 1-2, 5% %constructor% %nothing% $&"),
    );
  });
});

describe('props', () => {
  const form = defineFields({
    name: textType({ defaultValue: 'Ada' }),
    age: integerType({ min: 18 }),
    tags: choiceType({ choices: ['a', 'b'], multiple: true, defaultValue: ['a'] }),
    id: textType({ disabled: true, defaultValue: '7' }),
    pin: passwordType(),
    mail: repeatedType(),
  });

  it.each([undefined, null, { ok: true, values: {} }])(
    'gives the name and the options as written, after %j',
    (result) => {
      expect(form.props('name', result)).toStrictEqual({ name: 'name', defaultValue: 'Ada' });
      expect(form.props('age', result)).toStrictEqual({ name: 'age', min: 18, locale: 'en' });
      expect(form.props('mail', result)).toStrictEqual({ name: 'mail' });
    },
  );

  it('adds the error and what was submitted after a failure', async () => {
    const result = await form.parse(new URLSearchParams('age=7&tags=b&pin=1&mail.second=x'));
    expect(form.props('age', result)).toMatchObject({ error: 'Enter 18 or more.', defaultValue: '7' });
    expect(form.props('tags', result).defaultValue).toEqual(['b']);
    expect(form.props('mail', result).defaultValue).toEqual(['', 'x']);
    expect(form.props('pin', result)).toStrictEqual({ name: 'pin' });
  });

  it('keeps a cleared field clear, and a disabled one as it was', async () => {
    const result = await form.parse(new URLSearchParams('age=7&name='));
    expect(['name', 'tags', 'id'].map((name) => form.props(name, result).defaultValue)).toEqual(['', [], '7']);
  });

  it('names the fields if asked for another', () => {
    expect(() => form.props('agee')).toThrow('There is no field "agee". The fields are: "name", "age",');
  });
});

describe('a custom type', () => {
  const diceType = integerType.extend('DiceField', (resolver) =>
    resolver
      .setDefaults({ sides: 6, min: 1 })
      .setDefault(
        'max',
        computed((options) => options.sides),
      )
      .setOptions('messages', (messages) => messages.setDefault('too_big', 'It has %sides% sides.'))
      .remove('locale'),
  );

  it('parses as its parent, with its own options and messages', async () => {
    expect(await read(diceType({ sides: 20 }), '7')).toBe(7);
    expect(await read(diceType({ messages: { required: 'Roll.' } }), '7')).toEqual(error('too_big', 'It has 6 sides.'));
    expect(await read(integerType(), '7')).toBe(7);
  });

  it("gets none of the form's defaults that it has removed", () => {
    expect(defineFields({ f: diceType() }, { defaults: { locale: 'de' } }).props('f')).toEqual({ name: 'f' });
  });

  it('has a locked resolver that knows its ancestors', () => {
    expect(() => diceType.resolver.setDefault('sides', 4)).toThrow(AccessError);
    const owners = Object.fromEntries(
      describeOptions(diceType.resolver).map(({ name, definedBy }) => [name, definedBy]),
    );
    expect(owners).toMatchObject({ name: 'Field', min: 'IntegerField', sides: 'DiceField' });
  });

  it('is configured once, at first use, and by statements too', async () => {
    const configure = vi.fn((resolver) => void resolver.setDefault('trim', false));
    const rawType = textType.extend('RawField', configure);
    const field = rawType();
    expect(configure).not.toHaveBeenCalled();
    expect([await read(field, ' a'), await read(field, 'b ')]).toEqual([' a', 'b ']);
    expect(configure).toHaveBeenCalledOnce();
  });
});
