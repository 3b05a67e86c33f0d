// Template literal types, as regular expressions whose time is linear in the text.
import type * as TypeScript from 'typescript';
import { ts } from './compiler.js';

const ANY = '[\\s\\S]';
// What the compiler takes for `${number}`, and what any number prints as. The bounds keep backtracking short.
const DIGITS = '\\d{1,40}';
const DECIMAL = `(?:${DIGITS}(?:\\.\\d{0,40})?|\\.${DIGITS})(?:[eE][+-]?${DIGITS})?`;
const NUMBER = `(?:\\s{0,9}(?:[+-]?${DECIMAL}|0[box][\\da-fA-F]{1,40}|NaN|-?Infinity)\\s{0,9})`;

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** Each hole but the last ends at the first place where the next text stands: a later one could match no more. */
function withAnyHoles(texts: string[]): string {
  const holes = texts.slice(1, -1).map((text) => text && `(?:(?!${text})${ANY})*${text}`);
  return `^${texts[0]}${holes.join('')}${ANY}*${texts.at(-1)}$`;
}

/** The pattern of a template. One that is not exact takes more than the type does. */
export function patternOf(template: TypeScript.TemplateLiteralType): { pattern: string; isExact: boolean } {
  const texts = template.texts.map(escape);
  const count = (flags: number): number => template.types.filter((type) => type.flags & flags).length;
  const [strings, numbers] = [count(ts.TypeFlags.String | ts.TypeFlags.Any), count(ts.TypeFlags.Number)];
  const isKnown = strings + numbers === template.types.length;
  const areHolesApart = texts.slice(1, -1).every((text) => /^\D/.test(text));
  if (!numbers || !isKnown || strings > 1 || !areHolesApart) {
    return { pattern: withAnyHoles(texts), isExact: isKnown && !numbers };
  }
  const holes = template.types.map(({ flags }) => (flags & ts.TypeFlags.Number ? NUMBER : `${ANY}*`));
  return { pattern: `^${texts.map((text, index) => text + (holes[index] ?? '')).join('')}$`, isExact: true };
}
