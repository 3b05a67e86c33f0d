import type { Issue } from './issue.js';
import { nearest } from './nearest.js';
import { isObject, isPlain } from './shared/objects.js';

const MAX_PRINTED = 80;
const MAX_LISTED = 30;

const cut = (text: string): string => (text.length > MAX_PRINTED ? `${text.slice(0, MAX_PRINTED - 1)}…` : text);

function sketch(value: unknown, depth: number): string {
  const inside = <T>(items: T[], each: (item: T) => string): string =>
    depth > 1 ? '…' : items.slice(0, MAX_LISTED).map(each).join(', ');
  if (typeof value === 'string') return JSON.stringify(value.slice(0, MAX_PRINTED));
  if (typeof value === 'function') return value.name ? `the function ${value.name}` : 'a function';
  if (Array.isArray(value)) return `[${inside(value, (item) => sketch(item, depth + 1))}]`;
  if (isPlain(value)) return `{${inside(Object.keys(value), (key) => `${key}: ${sketch(value[key], depth + 1)}`)}}`;
  if (!isObject(value)) return String(value) + (typeof value === 'bigint' ? 'n' : '');
  return value.$$typeof ? `a React ${value.props ? 'element' : 'object'}` : `an instance of ${value.constructor.name}`;
}

/** Any value, in at most 80 characters. */
export function print(value: unknown): string {
  try {
    return cut(sketch(value, 0));
  } catch {
    return 'an object';
  }
}

/** Such as `` `columns[2].width` ``. A key that is no plain word is quoted, so it cannot pass for more of the message. */
export function printPath(path: Issue['path']): string {
  const steps = path.map((key) =>
    typeof key === 'string' && /^[\w$-]+$/.test(key) ? `.${cut(key)}` : `[${print(key)}]`,
  );
  return path.length ? `\`${steps.join('').replace(/^\./, '')}\`` : 'The input';
}

export const printName = (name: string): string => printPath([name]);

/** Such as `a, b or c`. */
export function printList<T>(items: readonly T[], each: (item: T) => string): string {
  const texts = items.slice(0, MAX_LISTED).map(each);
  const last = items.length > MAX_LISTED ? `${items.length - MAX_LISTED} more` : texts.pop();
  return texts.length ? `${texts.join(', ')} or ${last}` : (last ?? 'nothing');
}

/** A sentence that names the nearest candidate, if there is one. */
export function suggest(text: unknown, candidates: readonly unknown[], each: (one: string) => string = print): string {
  const found = nearest(text, candidates);
  return found ? ` Did you mean ${each(found)}?` : '';
}

/** What follows the name of an option that is not among `names`. */
export const notDeclared = (name: string, names: string[]): string =>
  ` is not a declared option.${suggest(name, names, printName)} Expected ${printList(names, printName)}.`;

/** Puts the component's or resolver's name before a message. */
export const titled = (name: string | undefined, message: string): string => (name ? `${name}: ${message}` : message);
