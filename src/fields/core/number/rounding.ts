import type { Decimal } from './decimal.js';

/** The rounding modes of `Intl.NumberFormat`. */
export const ROUNDING_MODES = [
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfCeil',
  'halfFloor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
] as const;

export type RoundingMode = (typeof ROUNDING_MODES)[number];

function roundsAwayFromZero({ negative, whole, fraction }: Decimal, mode: RoundingMode): boolean {
  if (!/[1-9]/.test(fraction)) return false;
  if (mode.startsWith('half') && !/^50*$/.test(fraction)) return fraction > '5';
  switch (mode) {
    case 'ceil':
    case 'halfCeil':
      return !negative;
    case 'floor':
    case 'halfFloor':
      return negative;
    case 'expand':
    case 'halfExpand':
      return true;
    case 'trunc':
    case 'halfTrunc':
      return false;
    case 'halfEven':
      return /[13579]$/.test(whole);
  }
}

function increment(digits: string): string {
  let last = digits.length - 1;
  while (digits[last] === '9') last--;
  return `${digits.slice(0, Math.max(last, 0))}${Number(digits[last] ?? 0) + 1}`.padEnd(
    digits.length + +(last < 0),
    '0',
  );
}

/** Rounds to `scale` decimals by the digits, as a float would take 2.49999999999999999999 for a tie. */
export function round(decimal: Decimal, scale: number, mode: RoundingMode): Decimal {
  const { negative, whole, fraction } = decimal;
  if (fraction.length <= scale) return decimal;
  const kept = whole + fraction.slice(0, scale);
  const isAway = roundsAwayFromZero({ negative, whole: kept, fraction: fraction.slice(scale) }, mode);
  const digits = isAway ? increment(kept) : kept;
  const point = digits.length - scale;
  return { negative, whole: digits.slice(0, point), fraction: digits.slice(point) };
}
