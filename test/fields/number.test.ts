import fc from 'fast-check';
import { InvalidOptionsError } from 'react-options-resolver/core';
import { defineFields, integerType, numberType } from 'react-options-resolver/fields/core';
import { error, read } from './support.js';

const letters = [...'abcdefghijklmnopqrstuvwxyz'];
const VARIANTS = `
  en-IN en-ZA en-CH en-US-u-va-posix de-AT de-CH fr-CA fr-CH es-MX pt-PT ar-EG ar-MA ur-IN ckb ccp ff-Adlm tok
  hi-u-nu-deva th-u-nu-thai ja-u-nu-fullwide en-u-nu-mathmono`
  .trim()
  .split(/\s+/);
/** Every language of two letters that this runtime knows, and some that write numbers in their own way. */
const LOCALES = Intl.NumberFormat.supportedLocalesOf([
  ...letters.flatMap((a) => letters.map((b) => a + b)),
  ...VARIANTS,
]);
const MODES = ['ceil', 'floor', 'expand', 'trunc', 'halfCeil', 'halfFloor', 'halfExpand', 'halfTrunc', 'halfEven'];

const charactersOf = (pattern) =>
  Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter((one) => pattern.test(one));

describe('a number field', () => {
  it.each([
    ['en', '1,234.5', 1234.5],
    ['en', '.5', 0.5],
    ['en', '-.50', -0.5],
    ['en', '-0', 0],
    ['en', '-0.000', 0],
    ['en', '007.10', 7.1],
    ['en', '１２．５', 12.5],
    ['en', '0.30000000000000004', 0.1 + 0.2],
    ['en', `1${'0'.repeat(30)}`, 1e30],
    ['en', `0.${'0'.repeat(29)}1`, 1e-30],
    ['en', '9007199254740992', 2 ** 53],
    ['en', ' \u200e', null],
    ['de', '1.234,5', 1234.5],
    ['de', '1,5', 1.5],
    ['de', '1.234', 1234],
    ['de', '19.90', 19.9],
    ['de', '0.250', 0.25],
    ['de', '1,234.5', 1234.5],
    ['de', '12,-', 12],
    ['de-CH', '1’200.–', 1200],
    ['fr', '1 019.90', 1019.9],
    ['ru', '1.5', 1.5],
    ['fa', '1.5', 1.5],
    ['en', '19,90', 19.9],
    ['en', '1.234.567', 1234567],
    ['fr', '1\u202f234,5', 1234.5],
    ['de-CH', '1’234.5', 1234.5],
  ])('in %s reads %j', async (locale, text, value) => {
    expect(await read(numberType({ locale }), text)).toBe(value);
  });

  it.each([
    ['en', '1000,000', 'Check the separators. Write a number like 1234 or 1,234.5.'],
    ['fr', '1.250', 'Check the separators. Write a number like 1234 or 1 234,5.'],
    ['de', '1.23.4', 'Check the separators. Write a number like 1234 or 1.234,5.'],
    ['en', '(1.5)', 'Enter one number, without brackets. A sign goes before it, as in -5.'],
    ...['1e3', 'Infinity', 'NaN', '2.5 kg', '$1.50', '50%', '1/2', '.'].map((text) => [
      'en',
      text,
      'Enter a number in digits, without letters or symbols.',
    ]),
    ...['9007199254740993', '0.1000000000000000055', '9'.repeat(400), `0.${'0'.repeat(400)}1`].map((text) => [
      'en',
      text,
      'This number has too many digits to be kept exactly. Enter at most 15.',
    ]),
  ])('in %s refuses %j, and says why', async (locale, text, message) => {
    expect(await read(numberType({ locale }), text)).toEqual(error('invalid_number', message));
  });

  it('refuses more decimals than its scale, but for zeros that cannot be a group', async () => {
    expect(await read(numberType({ scale: 2 }), '1.50')).toBe(1.5);
    expect(await read(numberType({ scale: 2 }), '1.500')).toEqual(
      error('invalid_number', 'Enter at most 2 decimals after the ".".'),
    );
    expect(await read(numberType({ scale: 2 }), '19.9010')).toEqual(error('invalid_number'));
    expect(await read(numberType({ scale: 2 }), `19.9${'0'.repeat(29)}`)).toBe(19.9);
    expect(await read(integerType(), '1,200.0')).toBe(1200);
  });

  it.each([
    ['1.005', 1.01],
    ['9.995', 10],
    ['.995', 1],
    ['-0.004', 0],
    ['0.1000000000000000055', 0.1],
  ])('rounds %s in decimal', async (text, value) => {
    expect(await read(numberType({ scale: 2, roundingMode: 'halfExpand' }), text)).toBe(value);
  });

  it('rounds as Intl.NumberFormat does', async () => {
    const digits = fc.stringMatching(/^[0-9]{0,5}(5|50|49999999999999999999|99999)?$/);
    const typed = fc
      .tuple(fc.constantFrom('', '-'), fc.nat(99_999), digits)
      .map(([sign, whole, rest]) => `${sign}${whole}${rest && '.'}${rest}`);
    await fc.assert(
      fc.asyncProperty(typed, fc.nat(5), fc.constantFrom(...MODES), async (text, scale, roundingMode) => {
        const rounded = new Intl.NumberFormat('en', { roundingMode, maximumFractionDigits: scale, useGrouping: false });
        expect(await read(numberType({ scale, roundingMode }), text)).toBe(Number(rounded.format(text)) + 0);
      }),
      { seed: 14, numRuns: 500 },
    );
  });

  it('checks its range after rounding, and names a limit as it may be typed', async () => {
    const field = numberType({ locale: 'de', min: 0.5, max: 1e21, scale: 1, roundingMode: 'ceil' });
    expect(await read(field, '0,41')).toBe(0.5);
    expect(await read(field, '0,4')).toEqual(error('too_small', 'Enter 0,5 or more.'));
    expect(await read(field, `2${'0'.repeat(21)}`)).toEqual(error('too_big', `Enter 1${'0'.repeat(21)} or less.`));
  });

  it('reads back a decimal as any locale formats it', async () => {
    expect(LOCALES.length).toBeGreaterThan(100);
    const decimals = fc.tuple(fc.integer(), fc.nat(8)).map(([digits, scale]) => Number(`${digits}e-${scale}`));
    for (const locale of LOCALES) {
      const form = defineFields({ f: numberType({ locale }) });
      await fc.assert(
        fc.asyncProperty(decimals, fc.boolean(), async (value, useGrouping) => {
          const f = value.toLocaleString(locale, { useGrouping, maximumFractionDigits: 20 });
          expect((await form.parse(new URLSearchParams({ f }))).values, `${locale}: ${f}`).toEqual({ f: value });
        }),
        { seed: 14, numRuns: 10 },
      );
    }
  });

  it('shows any double so that it reads back', async () => {
    const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });
    const locales = fc.constantFrom(...LOCALES, 'zh-u-nu-hanidec');
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(doubles, fc.double({ min: -1e7, max: 1e7, noNaN: true })),
        locales,
        fc.boolean(),
        async (defaultValue, locale, grouping) => {
          const field = numberType({ defaultValue, locale, grouping });
          expect(await read(field, defineFields({ f: field }).field('f').control.defaultValue)).toBe(defaultValue + 0);
        },
      ),
      { seed: 14, numRuns: 300 },
    );
  });

  it.each([{ scale: -1 }, { scale: 1.5 }, { min: NaN }, { min: 2, max: 1 }])('refuses the options %j', (options) => {
    expect(() => defineFields({ f: numberType(options) })).toThrow(InvalidOptionsError);
  });
});

describe.each([integerType, numberType])('characters that cannot be seen (%#)', (type) => {
  it.each([...charactersOf(/\p{Bidi_Control}/u), '\u200b', '\u2060', '\u00ad'])('%j is nothing', async (mark) => {
    expect(await read(type(), `${mark}-${mark}1${mark}200${mark}`)).toBe(-1200);
  });

  it.each(charactersOf(/\p{Zs}/u))('%j is a space', async (space) => {
    expect(await read(type(), `${space}1${space}200${space}`)).toBe(1200);
    expect(await read(type(), `1${space}2`)).toHaveProperty('code');
  });
});
