const BLANK = /[\s\u0085\u200b]/;
const VISIBLE = /[^\s\u0085\p{Default_Ignorable_Code_Point}]/u;

const isGraphic = (code: number): boolean => code > 0x20 && code < 0x7f;

/** Strips white space and zero-width spaces from both ends. Of a text in which nothing can be seen, nothing is left. */
export function trim(text: string): string {
  if (isGraphic(text.charCodeAt(0)) && isGraphic(text.charCodeAt(text.length - 1))) return text;
  if (!VISIBLE.test(text)) return '';
  // A pattern anchored at the end would take quadratic time on a long run of spaces in the middle.
  let start = 0;
  let end = text.length;
  while (BLANK.test(text.charAt(start))) start++;
  while (BLANK.test(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Drops what takes no room, such as direction marks. The Hangul fillers are letters, and may look like a space. */
export function withoutInvisible(text: string): string {
  return text.replace(/(?!\p{L})\p{Default_Ignorable_Code_Point}/gu, '');
}
