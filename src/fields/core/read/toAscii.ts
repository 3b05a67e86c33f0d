export const DIGIT = /\p{Nd}/u;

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
    .replace(/\p{Zs}/gu, ' ')
    .replace(/\u2019/g, "'");
}
