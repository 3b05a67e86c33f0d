import { InvalidOptionsError } from '../../../core/index.js';
import { isScalar } from '../read/isScalar.js';
import { MAX_LENGTH } from '../read/limits.js';
import { fault } from '../read/reading.js';
import type { Options } from '../type/plan.js';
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

export function emptyOutcome({ emptyValue = null }: Options): Outcome {
  // One caller's `push` must not show in the next one's value.
  return { value: Array.isArray(emptyValue) ? [...emptyValue] : emptyValue };
}

export async function runCallbacks(value: unknown, { name, validate, transform }: Options): Promise<Outcome> {
  const message: unknown = typeof validate === 'function' && (await validate(value));
  if (message && typeof message === 'string') return fault('custom', message);
  // A predicate would otherwise let everything through.
  if (message) throw new InvalidOptionsError(`"validate" of the field "${name}" must return a message or undefined.`);
  return { value: typeof transform === 'function' ? await transform(value) : value };
}
