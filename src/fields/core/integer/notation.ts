import { intlLocales } from '../locale.js';

/** How a locale writes numbers. */
export interface Notation {
  group: string;
  decimal: string;
  /** The length of the last group, and of those before it: 3 and 2 in `12,34,567`. */
  sizes: readonly [last: number, others: number];
}

const DIGIT = /\p{Nd}/u;

// Unicode puts each script's digits in a row from 0 to 9, and only whole rows next to each other.
function digitValue(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return (code - zero) % 10;
}

/** Replaces each digit, sign and separator that has several spellings by its ASCII one. */
export function toAscii(text: string): string {
  return text
    .replace(/(?![0-9])\p{Nd}/gu, (digit) => String(digitValue(digit)))
    .replace(/[\uff0b-\uff0e]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replace(/[\u2212\u2013]/g, '-')
    .replace(/[\u00a0\u2009\u202f]/g, ' ')
    .replace(/\u2019/g, "'");
}

export function notationOf(locale: unknown): Notation {
  const parts = new Intl.NumberFormat(intlLocales(locale), { useGrouping: true }).formatToParts(1234567890.5);
  const valuesOf = (type: string): string[] => parts.filter((part) => part.type === type).map((part) => part.value);
  const [group = ' '] = valuesOf('group');
  const [decimal = '.'] = valuesOf('decimal');
  const [last = 3, others = last] = valuesOf('integer')
    .slice(1)
    .map((digits) => [...digits].length)
    .reverse();
  return { group: toAscii(group), decimal: toAscii(decimal), sizes: [last, others] };
}

/** Writes a number so that a field of the same locale reads it back. */
export function formatNumber(value: number, locale: unknown, grouping: boolean): string {
  if (!grouping && Number.isSafeInteger(value)) return String(value);
  const format = (numberingSystem?: string): string =>
    // Adding zero turns -0 into 0.
    (value + 0).toLocaleString(intlLocales(locale), {
      useGrouping: grouping,
      maximumFractionDigits: 20,
      numberingSystem,
    });
  const text = format();
  // To Unicode, the Chinese numerals are no decimal digits.
  return DIGIT.test(text) ? text : format('latn');
}
