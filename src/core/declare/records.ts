// How the setters reach a resolver's records.
import { DECLARATION } from '../shared/keys.js';
import type { Builder } from './Builder.js';
import type { Option } from './declaration.js';

/** The record of an option or alias. Where one must be declared, the guard has seen to that. */
export const find = (resolver: Builder, name: string): Option => resolver[DECLARATION].options.get(name)!;

/** The record of an option or alias, which is made if there is none. */
export function declare(resolver: Builder, name: string): Option {
  const { options, name: definedBy } = resolver[DECLARATION];
  let option = options.get(name);
  if (!option) options.set(name, (option = { name, definedBy, level: 0 }));
  return option;
}

export const levelOf = (resolver: Builder): number => resolver[DECLARATION].ancestors?.length ?? 0;

export const namesWhere = (resolver: Builder, test: (option: Option) => unknown): string[] =>
  [...resolver[DECLARATION].options.values()].filter(test).map((option) => option.name);
