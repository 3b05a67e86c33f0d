/** A number as it was typed: its parts hold ASCII digits only, and either may be empty. */
export interface Decimal {
  negative: boolean;
  whole: string;
  fraction: string;
}

/** The nearest double, which is never -0. */
export function toNumber({ negative, whole, fraction }: Decimal): number {
  const magnitude = Number(fraction ? `${whole}.${fraction}` : whole);
  return negative && magnitude > 0 ? -magnitude : magnitude;
}

/** The digits that a finite double prints as, with no exponent. */
export function toDecimal(value: number): Decimal {
  const [mantissa = '', exponent] = Math.abs(value).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const point = Number(exponent) + 1;
  return {
    negative: value < 0,
    whole: point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0',
    fraction: point > 0 ? digits.slice(point) : '0'.repeat(-point) + digits,
  };
}

/** Whether a double prints as these very digits, but for zeros at either end. */
export function isExact(decimal: Decimal): boolean {
  // A double holds any 15 digits.
  if (decimal.whole.length + decimal.fraction.length <= 15) return true;
  const value = toNumber(decimal);
  if (!Number.isFinite(value)) return false;
  const { whole, fraction } = toDecimal(value);
  const width = decimal.whole.length + 1;
  return (
    whole.padStart(width, '0') === `0${decimal.whole}` &&
    fraction.padEnd(decimal.fraction.length, '0') === decimal.fraction
  );
}
