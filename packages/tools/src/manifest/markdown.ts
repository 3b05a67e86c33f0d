import { oneLine } from './print.js';

const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' };

/** Text that Markdown, HTML and MDX all show as it is. */
export function escapeText(text: string): string {
  return oneLine(text).replace(/[<>&\\`*_~|[\]{}$#]/g, (character) => ENTITIES[character] ?? `\\${character}`);
}

/** Code, where a code span can hold it safely. Only in a table does `\|` stand for `|` inside one. */
export function toCode(text: string, isInTable: boolean): string {
  if (text.trim() === '' || /[`<\\]/.test(text)) return escapeText(text);
  return `\`${isInTable ? oneLine(text).replaceAll('|', '\\|') : oneLine(text)}\``;
}

/** Text in which only `code` keeps its meaning. */
export function toProse(text: string, isInTable: boolean): string {
  const parts = oneLine(text).split(/`([^`]+)`/);
  return parts.map((part, index) => (index % 2 ? toCode(part, isInTable) : escapeText(part))).join('');
}
