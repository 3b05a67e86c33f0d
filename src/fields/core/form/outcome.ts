import { InvalidOptionsError } from '../../../core/index.js';
import { isPlain, put } from '../../../core/shared/objects.js';
import { isScalar } from '../read/isScalar.js';
import { MAX_LENGTH } from '../read/limits.js';
import { fault } from '../read/reading.js';
import type { Options } from '../type/plan.js';
import { isPass, NOT_VALID } from '../type/validator.js';
import type { FieldError } from '../types/error.js';
import type { Messages } from '../types/options.js';

/** What comes of one field: its value, or its error in the words that are shown. */
export type Outcome = { readonly value: unknown } | FieldError;

export function maxLengthOf({ maxLength }: Options): number {
  return typeof maxLength === 'number' ? maxLength : MAX_LENGTH;
}

/** Gives an error the field's own message for its code, if it has one, and fills in the options. */
export function word({ code, message }: FieldError, options: Options, placeholders?: Options): FieldError {
  const template = (options.messages as Messages | undefined)?.[code as keyof Messages] ?? message;
  const filled = template.replace(/%([A-Za-z_]\w*)%/g, (placeholder, name: string) => {
    const value = name === 'maxLength' ? maxLengthOf(options) : (placeholders?.[name] ?? options[name]);
    return isScalar(value) ? String(value) : placeholder;
  });
  return fault(code, filled);
}

/** A copy of data at any depth. An instance of a user's class is kept, as nobody else knows how to copy it. */
function copyOf(value: unknown, copies?: Map<unknown, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Date || value instanceof Map || value instanceof Set) {
    return new (value.constructor as new (source: unknown) => unknown)(value);
  }
  if (!Array.isArray(value) && !isPlain(value)) return value;
  if (copies?.has(value)) return copies.get(value);
  const copy = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value));
  (copies ??= new Map()).set(value, copy);
  for (const [key, member] of Object.entries(value)) put(copy, key, copyOf(member, copies));
  return copy;
}

export function emptyOutcome({ emptyValue = null }: Options): Outcome {
  // One caller's changes must not show in the next one's value.
  return { value: copyOf(emptyValue) };
}

export async function runCallbacks(value: unknown, { name, validate, transform }: Options): Promise<Outcome> {
  const verdict: unknown = typeof validate !== 'function' || (await validate(value));
  if (isPass(verdict)) return { value: typeof transform === 'function' ? await transform(value) : value };
  if (verdict === false || typeof verdict === 'string') return fault('custom', verdict || NOT_VALID);
  throw new InvalidOptionsError(`"validate" of the field "${name}" must return a message, a boolean or undefined.`);
}
