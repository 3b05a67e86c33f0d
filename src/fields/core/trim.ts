const BLANK = /[\s\u0085\u200b]/;

/** Strips white space and zero-width spaces from both ends. */
export function trim(text: string): string {
  // A pattern anchored at the end would take quadratic time on a long run of spaces in the middle.
  let start = 0;
  let end = text.length;
  while (start < end && BLANK.test(text.charAt(start))) start++;
  while (end > start && BLANK.test(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}
