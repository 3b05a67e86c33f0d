// Users' values and names as short text that cannot pass for more of a message, or for another line of a log.
import { isArray, isObject, isPlain } from '../shared/objects.js';
import type { Issue } from './issue.js';

const MAX_PRINTED = 80;
const MAX_LISTED = 30;

/** Control codes, line separators, marks that reorder text, and halves of surrogate pairs. */
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu;

export const escapeControls = (text: string): string =>
  text.replace(UNPRINTABLE, (code) =>
    code === '\n' ? '\\n' : `\\u${code.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** Whole characters and escapes, so that a cut splits neither. */
const UNIT = /\\u[\da-f]{4}|\\?[^]/gu;

function cut(text: string): string {
  if (text.length <= MAX_PRINTED) return text;
  let kept = '';
  for (const unit of text.slice(0, 2 * MAX_PRINTED).match(UNIT)!) {
    if (kept.length + unit.length >= MAX_PRINTED) break;
    kept += unit;
  }
  return `${kept}…`;
}

const quote = (text: string): string => JSON.stringify(text.slice(0, MAX_PRINTED + 1));

const isWord = (text: string): boolean => /^[\w$-]+$/.test(text);

export const printWord = (text: string): string => (isWord(text) ? text : quote(text));

function sketch(value: unknown, depth: number): string {
  const inside = <T>(items: T[], each: (item: T) => string): string =>
    depth > 1 ? '…' : items.slice(0, MAX_LISTED).map(each).join(', ');
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'symbol') return `Symbol(${value.description ? printWord(value.description) : ''})`;
  if (typeof value === 'function') return value.name ? `the function ${printWord(value.name)}` : 'a function';
  if (isArray(value)) return `[${inside(value, (item) => sketch(item, depth + 1))}]`;
  if (isPlain(value)) {
    return `{${inside(Object.keys(value), (key) => `${printWord(key)}: ${sketch(value[key], depth + 1)}`)}}`;
  }
  if (!isObject(value)) return String(value) + (typeof value === 'bigint' ? 'n' : '');
  if (typeof value.$$typeof === 'symbol') return `a React ${value.props ? 'element' : 'object'}`;
  return `an instance of ${printWord(Object.getPrototypeOf(value).constructor.name)}`;
}

/** Any value, in at most 80 characters. */
export function print(value: unknown): string {
  try {
    return cut(escapeControls(sketch(value, 0)));
  } catch {
    return 'an object';
  }
}

/**
 * An issue's path as its message writes it, in backticks.
 *
 * @example
 * printPath(['columns', 2, 'width']); // '`columns[2].width`'
 */
export function printPath(path: readonly (Issue['path'][number] | symbol)[]): string {
  const steps = path.map((key) => (typeof key === 'string' && isWord(key) ? `.${cut(key)}` : `[${print(key)}]`));
  return path.length ? `\`${steps.join('').replace(/^\./, '')}\`` : 'The input';
}

export const printName = (name: string): string => printPath([name]);

/** Such as `a, b or c`. */
export function printList<T>(items: readonly T[], each: (item: T) => string): string {
  const texts = items.slice(0, MAX_LISTED).map(each);
  const last = items.length > MAX_LISTED ? `${items.length - MAX_LISTED} more` : texts.pop();
  return texts.length ? `${texts.join(', ')} or ${last}` : (last ?? 'nothing');
}

/** Puts the component's or resolver's name before a message. */
export const titled = (name: string | undefined, message: string): string =>
  name ? `${escapeControls(`${name}`)}: ${message}` : message;
