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

/** A number as it was typed: its parts hold ASCII digits only. */
export interface Decimal {
  negative: boolean;
  whole: string;
  fraction: string;
}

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

/** Rounds by the digits, as a float would take 2.49999999999999999999 for a tie. An unsafe result stays unsafe. */
export function round(decimal: Decimal, mode: RoundingMode): number {
  const magnitude = Number(decimal.whole) + (roundsAwayFromZero(decimal, mode) ? 1 : 0);
  return decimal.negative && magnitude > 0 ? -magnitude : magnitude;
}
