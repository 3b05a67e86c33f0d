import { fault, type Reading } from '../reading.js';
import { trim } from '../trim.js';
import { toAscii, type Notation } from './notation.js';
import { round, type RoundingMode } from './rounding.js';

const DIRECTION_MARKS = /[\u200e\u200f\u061c]/g;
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

function invalid(message: string): Reading<number> {
  return fault('invalid_integer', message);
}

/** Reads a typed integer, with no regard to its range. */
export function readInteger(typed: string, notation: Notation, roundingMode: RoundingMode | null): Reading<number> {
  const text = toAscii(trim(typed.replace(DIRECTION_MARKS, '')));
  if (text === '') return undefined;

  const unsigned = text.replace(/^[+-]/, '');
  const bare = unsigned.replaceAll(notation.group, '').replaceAll(notation.decimal, '');
  if (!NUMBER_LIKE.test(bare)) {
    // Told to leave out the symbols of `5-` or `(5)`, one would enter a positive number.
    const hasStraySign = NUMBER_LIKE.test(bare.replace(/[+()\p{Pd}]/gu, ''));
    return invalid(
      hasStraySign
        ? 'Enter one number, without brackets. A sign goes before it, as in -5.'
        : 'Enter a whole number in digits, without letters or symbols.',
    );
  }
  if (unsigned.startsWith(' ')) return invalid('Leave no space between the sign and the number.');

  const [grouped = '', fraction, ...surplus] = unsigned.split(notation.decimal);
  const whole = ungroup(grouped, notation);
  if (whole === undefined || surplus.length > 0 || (fraction !== undefined && !/^\d+$/.test(fraction))) {
    const example = `1${notation.group}234${roundingMode ? `${notation.decimal}5` : ''}`;
    return invalid(`Check the separators. Write a ${roundingMode ? '' : 'whole '}number like 1234 or ${example}.`);
  }
  if (fraction !== undefined && !roundingMode) {
    return invalid(`Enter a whole number, without "${notation.decimal}" or decimals.`);
  }
  return { value: round({ negative: text.startsWith('-'), whole, fraction: fraction ?? '' }, roundingMode ?? 'trunc') };
}
