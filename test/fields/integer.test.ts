import fc from 'fast-check';
import { InvalidOptionsError } from 'react-options-resolver/core';
import { defineFields, integerType } from 'react-options-resolver/fields/core';
import { error, read } from './support.js';

const LOCALES = `
  en en-IN en-ZA en-CH en-US-u-va-posix de de-AT de-CH fr fr-CA fr-CH es es-MX it pt pt-PT nl sv nb fi da is et lt pl cs
  hu ro bg ru uk el tr he ar ar-EG ar-MA fa ps ur ur-IN ckb ks hi bn as mr ne ta my dz th km ja ko zh vi id sw am ccp
  ff-Adlm hi-u-nu-deva th-u-nu-thai ja-u-nu-fullwide en-u-nu-mathmono`
  .trim()
  .split(/\s+/);
const MODES = ['ceil', 'floor', 'expand', 'trunc', 'halfCeil', 'halfFloor', 'halfExpand', 'halfTrunc', 'halfEven'];
const seeded = { seed: 6, numRuns: 25 };
const integers = fc.oneof(fc.maxSafeInteger(), fc.integer(), fc.integer({ min: -99_999, max: 99_999 }));

describe('an integer field', () => {
  it.each([
    ['+007', 7],
    ['-0', 0],
    ['\u221212', -12],
    ['\u201312', -12],
    ['\u200e -12\u200f ', -12],
    ['－１，２３４', -1234],
    ['＋５', 5],
    ['۴۲', 42],
    ['४२', 42],
    ['𝟡𝟘', 90],
    ['1 234\u00a0567\u2009890\u202f123', 1234567890123],
    ["1'234’567", 1234567],
    ['-9,007,199,254,740,991', Number.MIN_SAFE_INTEGER],
    ['0'.repeat(500) + '1', 1],
    ['\u200e', null],
  ])('reads %j', async (text, value) => {
    expect(await read(integerType(), text)).toBe(value);
  });

  it.each([
    ...['1e3', '0x1F', '2²', '½', 'Ⅳ', '$5', '5%', '-', ',', 'Infinity', '1_000'].map((text) => [
      text,
      'Enter a whole number in digits, without letters or symbols.',
    ]),
    ...[
      '1,5',
      '1,50',
      '1,0000',
      '1000,000',
      '0,100',
      ',100',
      '100,',
      '1,,000',
      '1,000 000',
      '12,34,567',
      '4.',
      '1.2.3',
    ].map((text) => [text, 'Check the separators. Write a whole number like 1234 or 1,234.']),
    ...['4.01', '1.000', '.5', '1,000.50'].map((text) => [text, 'Enter a whole number, without "." or decimals.']),
    ...['5-', '--5', '+-5', '1-2', '\u20145'].map((text) => [
      text,
      'Enter one number. A sign goes before it, as in -5.',
    ]),
    ['(1,250)', 'Enter one number, without brackets. A sign goes before it, as in -5.'],
    ['- 5', 'Leave no space between the sign and the number.'],
  ])('refuses %j, and says why', async (text, message) => {
    expect(await read(integerType(), text)).toEqual(error('invalid_integer', message));
  });

  it('takes its separators from the locale', async () => {
    expect(await read(integerType({ locale: 'de' }), '1.000')).toBe(1000);
    expect(await read(integerType({ locale: 'de' }), '1,000')).toEqual(error('invalid_integer'));
    expect(await read(integerType({ locale: 'fr' }), '1.000')).toEqual(error('invalid_integer'));
    expect(await read(integerType({ locale: 'de', roundingMode: 'trunc' }), '1.5')).toBe(1);
  });

  it("takes threes or the locale's own groups, but no mixture", async () => {
    const field = integerType({ locale: 'en-IN' });
    expect(await read(field, '1,23,45,678')).toBe(12345678);
    expect(await read(field, '12,345,678')).toBe(12345678);
    expect(await read(field, '123,45,678')).toEqual(error('invalid_integer'));
  });

  it.each(LOCALES)('reads back any integer as %s formats it', async (locale) => {
    const field = integerType({ locale });
    await fc.assert(
      fc.asyncProperty(integers, fc.boolean(), async (value, useGrouping) => {
        expect(await read(field, value.toLocaleString(locale, { useGrouping }))).toBe(value);
      }),
      seeded,
    );
  });

  it.each(MODES)('rounds as Intl.NumberFormat does with %s, in any locale', async (roundingMode) => {
    const fractions = fc.oneof(
      fc.stringMatching(/^\d{1,20}$/),
      fc.constantFrom('0', '5', '500', '49999999999999999999', '50000000000000000001', '00000000000000000001'),
    );
    const decimals = fc.tuple(fc.constantFrom('', '-'), fc.nat(), fractions);
    const rounded = new Intl.NumberFormat('en', { roundingMode, maximumFractionDigits: 0, useGrouping: false });
    await fc.assert(
      fc.asyncProperty(decimals, fc.constantFrom(...LOCALES), async ([sign, whole, fraction], locale) => {
        const exact = `${sign}${whole}.${fraction}`;
        const typed = new Intl.NumberFormat(locale, { maximumFractionDigits: 20 }).format(exact);
        expect(await read(integerType({ locale, roundingMode }), typed)).toBe(Number(rounded.format(exact)) + 0);
      }),
      { ...seeded, numRuns: 100 },
    );
  });

  it('needs digits after the decimal separator, but none before it', async () => {
    const field = integerType({ roundingMode: 'ceil' });
    expect(await read(field, '.5')).toBe(1);
    expect(await read(field, '１．５')).toBe(2);
    expect(await read(field, '4.')).toEqual(error('invalid_integer'));
  });

  it('checks its range after rounding, ends included', async () => {
    const field = integerType({ min: 1, max: 5, roundingMode: 'halfExpand' });
    expect(await read(field, '0.5')).toBe(1);
    expect(await read(field, '5.4')).toBe(5);
    expect(await read(field, '0.4')).toEqual(error('too_small', 'Enter 1 or more.'));
    expect(await read(field, '5.5')).toEqual(error('too_big', 'Enter 5 or less.'));
  });

  it('lets no unsafe integer through', async () => {
    expect(await read(integerType(), '9007199254740992')).toEqual(error('too_big'));
    expect(await read(integerType(), `-${'9'.repeat(999)}`)).toEqual(error('too_small'));
    expect(await read(integerType({ roundingMode: 'ceil' }), '9007199254740991.1')).toEqual(error('too_big'));
  });

  it.each([{ max: 2 ** 53 }, { min: 0.5 }, { min: 2, max: 1 }, { roundingMode: 'up' }, { locale: 'en_US' }])(
    'refuses the options %j',
    (options) => {
      expect(() => defineFields({ f: integerType(options) })).toThrow(InvalidOptionsError);
    },
  );
});
