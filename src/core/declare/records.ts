// How the setters reach a resolver's records, past its guard.
import { DECLARATION } from '../shared/keys.js';
import type { Builder } from './Builder.js';
import { createOption, type Declaration, type Option } from './declaration.js';

// Symbols, so that a user's subclass can have members of any name.
export const GUARD: unique symbol = /* @__PURE__ */ Symbol();
export const CLASS: unique symbol = /* @__PURE__ */ Symbol();

export function forChange(resolver: Builder): Declaration {
  const declaration = resolver[DECLARATION];
  resolver[GUARD]?.assertChangeable(declaration);
  declaration.revision++;
  return declaration;
}

/** The record of a declared option or alias. */
export function find(resolver: Builder, name: string): Option {
  const declaration = resolver[DECLARATION];
  resolver[GUARD]?.assertName(declaration, name, 'declared');
  return declaration.options.get(name)!;
}

/** The record of a declared option, for a change that makes no sense on an alias. */
export function optionForChange(resolver: Builder, name: string): Option {
  const declaration = forChange(resolver);
  resolver[GUARD]?.assertName(declaration, name, 'option');
  return declaration.options.get(name)!;
}

export function declareNew(resolver: Builder, name: string): Option {
  const declaration = forChange(resolver);
  resolver[GUARD]?.assertName(declaration, name, 'new');
  const option = createOption(name, declaration.name);
  declaration.options.set(name, option);
  return option;
}

export const declare = (resolver: Builder, name: string): Option =>
  resolver[DECLARATION].options.has(name) ? optionForChange(resolver, name) : declareNew(resolver, name);

export function asFunction<T>(resolver: Builder, value: T): T {
  resolver[GUARD]?.assertArgument('function', value);
  return value;
}

export const levelOf = (resolver: Builder): number => resolver[DECLARATION].ancestors?.length ?? 0;

export const namesWhere = (resolver: Builder, test: (option: Option) => boolean): string[] =>
  [...resolver[DECLARATION].options.values()].filter(test).map((option) => option.name);
