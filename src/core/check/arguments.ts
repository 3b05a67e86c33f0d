import { declarationOf, type Declaration, type Option } from '../declare/declaration.js';
import { OptionDefinitionError, UndefinedOptionsError } from '../issues/errors.js';
import { fail } from '../issues/misuse.js';
import type { ArgumentKind } from '../issues/misuseMessages.js';

/** Throws unless the argument `fits` what is expected. */
export function assertArgument(kind: ArgumentKind, value: unknown, fits: unknown): void {
  if (!fits) fail(OptionDefinitionError, 'argument', kind, value);
}

export const assertFunction = (value: unknown): void => assertArgument('function', value, typeof value === 'function');

export function declarationFor(resolver: unknown): Declaration {
  assertArgument('resolver', resolver, declarationOf(resolver));
  return declarationOf(resolver)!;
}

/** The record of an option or alias, which the chain or its props type must have. */
export const findDeclared = (declaration: Declaration, name: string): Option =>
  declaration.options.get(name) ??
  declaration.propsType?.options.get(name) ??
  fail(UndefinedOptionsError, 'undeclared', name, declaration);
