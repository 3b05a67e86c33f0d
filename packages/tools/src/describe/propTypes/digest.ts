import { createHash } from 'node:crypto';

/** Tells one version of some code from another. */
export const digestOf = (...texts: string[]): string =>
  createHash('sha256').update(JSON.stringify(texts)).digest('hex').slice(0, 10);

/** A function's text, less what the bundler changes: its layout, and the numbers that it adds to names. */
export const textOfFunction = (fn: unknown): string =>
  typeof fn === 'function' ? String(fn).replace(/(?<=\b[a-z_$]{2,})\d+\b|\s+/gi, '') : '';
