import type { OptionsResolver } from 'react-options-resolver/core';
import type { Exposed, Library } from './protocol.js';

export interface Found {
  resolver: OptionsResolver;
  /** What the module calls it, in case it has no name of its own. */
  name?: string | undefined;
}

type Fields = Record<string, unknown>;

const MAX_DEPTH = 3;

/** By the library's mark, which each copy and entry sets. For one of another release, `describeResolver` says so. */
function isResolver(value: unknown): value is OptionsResolver {
  const isMark = (key: symbol): boolean => !!Symbol.keyFor(key)?.startsWith('react-options-resolver.declaration');
  return Object(value) === value && Object.getOwnPropertySymbols(value).some(isMark);
}

/** Such as `Menu.Item`, or the component inside a `memo`. No getter is called. */
function partsOf(value: object): unknown[] {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (typeof value !== 'function' && prototype !== Object.prototype && prototype !== null) return [];
  const isPart = (key: string): boolean => /^[A-Z]/.test(key) || (key === 'type' && '$$typeof' in value);
  const keys = Object.keys(value).filter(isPart);
  return keys.map((key) => Object.getOwnPropertyDescriptor(value, key)?.value);
}

function* resolversIn(value: unknown, depth: number): Generator<OptionsResolver> {
  if (isResolver(value)) yield value;
  else if (Object(value) === value && depth <= MAX_DEPTH) {
    const holder = value as Fields;
    if ('resolver' in holder && isResolver(holder.resolver)) yield holder.resolver;
    for (const part of partsOf(holder)) yield* resolversIn(part, depth + 1);
  }
}

/** As the hook does it: the function gets a blank resolver, and may return another. */
function configure(source: (resolver: OptionsResolver) => unknown, library: Library): OptionsResolver {
  const blank = new library.OptionsResolver();
  const returned = source(blank);
  return isResolver(returned) ? returned : blank;
}

/** The resolvers that a module exports, holds at `.resolver`, keeps at its top level or passes to the library. */
export function findResolvers(exports: object, { values, passed }: Exposed, library: Library): Found[] {
  const held = [...Object.values(exports), ...values].flatMap((value) => [...resolversIn(value, 0)]);
  const used = passed.flatMap(({ source, name }): Found[] => {
    const resolver = typeof source === 'function' ? configure(source as never, library) : source;
    return isResolver(resolver) ? [{ resolver, name }] : [];
  });
  return [...held.map((resolver) => ({ resolver })), ...used];
}
