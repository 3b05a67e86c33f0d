import type { Issue } from 'react-options-resolver';
import { isPlainObject } from './objects.js';

const MAX_LENGTH = 80;
const MAX_DEPTH = 3;
const MAX_ITEMS = 20;

export const UNREADABLE = '(unreadable)';

/** A value as one short line of text. Never throws. */
export function print(value: unknown): string {
  try {
    return cut(printValue(value, []), MAX_LENGTH);
  } catch {
    return UNREADABLE;
  }
}

export function printIssue({ component, message }: Issue): string {
  return component ? `${component}: ${message}` : message;
}

export function printError(error: unknown): string {
  return error instanceof Error ? `${error.name}: ${error.message}` : print(error);
}

export function cut(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

function printValue(value: unknown, parents: readonly object[]): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, MAX_LENGTH));
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `ƒ ${value.name}()`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (parents.includes(value)) return '(circular)';
  if ('$$typeof' in value) return 'props' in value && 'type' in value ? `<${nameOf(value.type)} />` : nameOf(value);
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString();
  if (value instanceof RegExp) return String(value);
  if (value instanceof Map || value instanceof Set) return `${value.constructor.name}(${value.size})`;

  const inner = (item: unknown): string => printValue(item, [...parents, value]);
  if (Array.isArray(value)) return `[${printItems(value, inner, parents.length)}]`;
  if (!isPlainObject(value)) return `${value.constructor?.name || 'Object'} {…}`;
  const entries = printItems(Object.keys(value), (key) => `${key}: ${inner(value[key])}`, parents.length);
  return entries ? `{ ${entries} }` : '{}';
}

function printItems<Item>(items: readonly Item[], printItem: (item: Item) => string, depth: number): string {
  if (items.length > 0 && depth >= MAX_DEPTH) return '…';
  const printed = items.slice(0, MAX_ITEMS).map(printItem);
  return (items.length > MAX_ITEMS ? [...printed, '…'] : printed).join(', ');
}

/** The name of an element's type, through `memo` and `forwardRef`. */
function nameOf(type: unknown): string {
  if (typeof type === 'string') return type;
  if (typeof type === 'symbol') return type === Symbol.for('react.fragment') ? 'Fragment' : 'Component';
  const component = type as { displayName?: string; name?: string; type?: unknown; render?: unknown } | undefined;
  const wrapped = component?.type ?? component?.render;
  return component?.displayName || component?.name || (wrapped ? nameOf(wrapped) : 'Component');
}
