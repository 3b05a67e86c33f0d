import type { FieldError } from './types/form.js';

/** What a field makes of its entries: a value, an error with its English message, or `undefined` if they are empty. */
export type Reading<Value = unknown> = { readonly value: Value } | FieldError | undefined;

export function fault(code: FieldError['code'], message: string): FieldError {
  return { code, message };
}

export function tooLong(): FieldError {
  return fault('too_long', 'Enter at most %maxLength% characters.');
}
