import { fault, type Reading } from '../read/reading.js';
import { toAscii } from '../read/toAscii.js';
import { trim, withoutInvisible } from '../read/trim.js';
import type { Decimal } from './decimal.js';
import type { Notation } from './notation.js';
import { round, type RoundingMode } from './rounding.js';

/** How a field reads numbers. */
export interface NumberFormat {
  readonly code: 'invalid_integer' | 'invalid_number';
  readonly notation: Notation;
  /** The most decimals. */
  readonly scale: number;
  /** How to round more of them, or `null` to refuse them. */
  readonly roundingMode: RoundingMode | null;
}

/** What most people type, which needs none of the rest. */
const PLAIN = /^(\d+)(?:([.,])(\d+))?$/;
/** A round price, as in `12,-`. */
const NO_CENTS = /(\d)[.,]\p{Pd}{1,2}$/u;
const THOUSANDS_OR_DECIMALS = /^(?!0[.,])[\d ']*[.,]\d{3}$/;
const NUMBER_LIKE = /^[ ',.\u066b\u066c]*\d[\d ',.\u066b\u066c]*$/;

function fitsSizes([first = '', ...groups]: readonly string[], [last, others]: Notation['sizes']): boolean {
  return (
    /^[1-9]\d*$/.test(first) &&
    first.length <= others &&
    groups.every((group, index) => /^\d+$/.test(group) && group.length === (index < groups.length - 1 ? others : last))
  );
}

/** The digits before the decimal separator, or `undefined` if they are not grouped in a way that has one meaning. */
function ungroup(text: string, { group, sizes }: Notation): string | undefined {
  const separator = /\D/u.exec(text)?.[0];
  if (separator === undefined) return text;
  if (![group, ' ', "'"].includes(separator)) return undefined;
  const groups = text.split(separator);
  return fitsSizes(groups, [3, 3]) || fitsSizes(groups, sizes) ? groups.join('') : undefined;
}

type Digits = Omit<Decimal, 'negative'>;

function splitBy(notation: Notation, unsigned: string): Digits | undefined {
  const [grouped = '', fraction, ...surplus] = unsigned.split(notation.decimal);
  const whole = ungroup(grouped, notation);
  if (whole === undefined || surplus.length > 0 || (fraction !== undefined && !/^\d+$/.test(fraction)))
    return undefined;
  return { whole, fraction: fraction ?? '' };
}

/** The digits by the locale's own separators, or else by a point and a comma, if those allow only one reading. */
function split(notation: Notation, unsigned: string, takesDecimals: boolean): Digits | undefined {
  const own = splitBy(notation, unsigned);
  if (own || THOUSANDS_OR_DECIMALS.test(unsigned)) return own;
  const other =
    splitBy({ ...notation, group: ',', decimal: '.' }, unsigned) ??
    splitBy({ ...notation, group: '.', decimal: ',' }, unsigned);
  return takesDecimals || !other?.fraction ? other : undefined;
}

/** Takes a typed number apart. */
function readDigits(typed: string, { code, notation, scale, roundingMode }: NumberFormat): Reading<Decimal> {
  const plain = PLAIN.exec(typed);
  if (plain && (!plain[2] || plain[2] === notation.decimal)) {
    return { value: { negative: false, whole: plain[1]!, fraction: plain[3] ?? '' } };
  }

  const text = toAscii(trim(withoutInvisible(typed)));
  if (text === '') return undefined;

  const unsigned = text.replace(/^[+-]/, '').replace(NO_CENTS, '$1');
  const bare = unsigned.replaceAll(notation.group, '').replaceAll(notation.decimal, '');
  if (!NUMBER_LIKE.test(bare)) {
    // Told to leave out the symbols of `5-` or `(5)`, one would enter a positive number.
    if (NUMBER_LIKE.test(bare.replace(/[+()\p{Pd}]/gu, ''))) {
      const brackets = /[()]/.test(bare) ? ', without brackets' : '';
      return fault(code, `Enter one number${brackets}. A sign goes before it, as in -5.`);
    }
    return fault(code, `Enter a ${scale === 0 ? 'whole ' : ''}number in digits, without letters or symbols.`);
  }
  if (unsigned.startsWith(' ')) return fault(code, 'Leave no space between the sign and the number.');

  const takesDecimals = scale > 0 || roundingMode !== null;
  const digits = split(notation, unsigned, takesDecimals);
  if (digits) return { value: { negative: text.startsWith('-'), ...digits } };
  const example = `1${notation.group}234${takesDecimals ? `${notation.decimal}5` : ''}`;
  return fault(code, `Check the separators. Write a ${takesDecimals ? '' : 'whole '}number like 1234 or ${example}.`);
}

/** Reads and rounds a typed number, with no regard to its size. */
export function readDecimal(typed: string, format: NumberFormat): Reading<Decimal> {
  const { code, notation, scale, roundingMode } = format;
  const reading = readDigits(typed, format);
  if (!reading || 'code' in reading) return reading;
  const decimal = reading.value;
  if (roundingMode) return { value: round(decimal, scale, roundingMode) };
  const { fraction } = decimal;
  if (fraction.length <= scale) return reading;
  // Surplus zeros change nothing, but three digits may be meant as a group: `1.000`.
  if (fraction.length !== 3 && /^0+$/.test(fraction.slice(scale))) return reading;
  const mark = /([.,])\d+\s*$/.exec(typed)?.[1] ?? notation.decimal;
  if (scale === 0) return fault(code, `Enter a whole number, without "${mark}" or decimals.`);
  return fault(code, `Enter at most ${scale} decimal${scale === 1 ? '' : 's'} after the "${mark}".`);
}
