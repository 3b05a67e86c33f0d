import { InvalidOptionsError } from 'react-options-resolver/core';
import { defineFields, passwordType, textType } from 'react-options-resolver/fields/core';
import { error, read, submit } from './support.js';

describe('a text field', () => {
  it('strips white space and zero-width spaces from the ends, and nothing else', async () => {
    expect(await read(textType(), '\ufeff\u3000\u200b e\u0301  \u200bb\r\n\u0085')).toBe('e\u0301  \u200bb');
  });

  it('keeps the ends with trim off', async () => {
    expect(await read(textType({ trim: false }), '  ')).toBe('  ');
  });

  it('checks no format', async () => {
    expect(await read(textType({ type: 'email' }), 'nobody')).toBe('nobody');
  });

  it('measures after trimming, in UTF-16 units', async () => {
    const field = textType({ minLength: 2, maxLength: 3 });
    expect(await read(field, ' a ')).toEqual(error('too_short', 'Enter at least 2 characters.'));
    expect(await read(field, '😀')).toBe('😀');
    expect(await read(field, ' abc ')).toBe('abc');
    expect(await read(field, '😀😀')).toEqual(error('too_long', 'Enter at most 3 characters.'));
  });

  it('does not hold an empty field to minLength', async () => {
    expect(await read(textType({ minLength: 2 }), ' ')).toBeNull();
  });

  it.each([{ type: 'password' }, { minLength: -1 }, { maxLength: 1.5 }, { minLength: 3, maxLength: 2 }])(
    'refuses the options %j',
    (options) => {
      expect(() => defineFields({ f: textType(options) })).toThrow(InvalidOptionsError);
    },
  );
});

describe('a password field', () => {
  it('is not trimmed', async () => {
    expect(await read(passwordType(), ' open sesame ')).toBe(' open sesame ');
  });

  it('has no other input type', () => {
    expect(() => defineFields({ f: passwordType({ type: 'text' }) })).toThrow(InvalidOptionsError);
  });

  it.each([
    ['the built-in type', passwordType],
    ['a child of it', passwordType.extend('PinField')],
    [
      'a text type that allows it',
      textType.extend('Secret', (r) => r.addAllowedValues('type', 'password').setDefault('type', 'password')),
    ],
  ])('is never sent back, with %s', async (_, type) => {
    const result = await submit(type({ minLength: 20 }), 'open sesame');
    expect(result).toEqual({ ok: false, errors: { f: error('too_short') }, submitted: {} });
  });
});
