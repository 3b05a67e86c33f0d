import type { FieldError } from '../types/error.js';

/** An error with its English message. With `kept`, only those texts are sent back. */
export type Refusal = FieldError & { readonly kept?: string[] };

/** What a field makes of its entries: a value, a refusal, or `undefined` if they are empty. */
export type Reading<Value = unknown> = { readonly value: Value } | Refusal | undefined;

export function fault(code: FieldError['code'], message: string): FieldError {
  return { code, message };
}

export function tooLong(): FieldError {
  return fault('too_long', 'Enter at most %maxLength% characters.');
}

export function strayEntry(): FieldError {
  return fault('invalid', 'A value was sent under a name or index that this field cannot read.');
}
