// The library words the messages: it validates each prop with a resolver that is made again from the manifest.
import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Issue } from 'react-options-resolver/core';
import type { Component, Option, OptionSet, Stored, StoredType } from '../manifest/format.js';
import { groupOf, isCheck, isTagged } from '../manifest/queries.js';

/** A resolver, as used by code that learns the names only as it runs. */
export interface Resolver {
  setDefined(name: string): Resolver;
  setAllowedTypes(name: string, types: unknown[]): Resolver;
  setAllowedValues(name: string, values: unknown[]): Resolver;
  setOptions(name: string, declare: (group: Resolver) => Resolver): Resolver;
  setPrototype(kind: string | boolean): Resolver;
  setInfo(name: string, text: string): Resolver;
  setDeprecated(name: string, packageName: string, version: string): Resolver;
  allowExtraOptions(): Resolver;
  validate(input: object): { issues: readonly Issue[] };
}

const LIBRARY = 'react-options-resolver/core';

/** The design system's own copy if it can be found, as that is the one whose messages the app shows. */
function loadLibrary(manifestFile: string): { OptionsResolver: new () => Resolver } | undefined {
  for (const from of [realpathSync(manifestFile), import.meta.url]) {
    try {
      return createRequire(from)(LIBRARY);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
}

const classNamed = (name: string): new () => object => Object.defineProperty(class {}, 'name', { value: name });

/** No literal is an instance of any other class. */
function reviveType(type: StoredType): unknown {
  if (typeof type === 'string') return type;
  return type.class === 'Object' ? Object : type.class === 'Array' ? Array : classNamed(type.class);
}

const reviveFields = (fields: object): object =>
  Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, reviveValue(value)]));

/** A scalar as it was. Anything else only has to print as it did, since no literal can be the same object. */
function reviveValue(stored: Stored): unknown {
  if (Array.isArray(stored)) return stored.map(reviveValue);
  if (!isTagged(stored)) return typeof stored === 'object' && stored !== null ? reviveFields(stored) : stored;
  const { $type, name = '', value } = stored;
  if ($type === 'number') return Number(value);
  if ($type === 'bigint' && /^-?\d+$/.test(String(value))) return BigInt(String(value));
  if ($type === 'symbol') return Symbol(name);
  if ($type === 'object') return reviveFields(Object(value));
  if ($type === 'element' || $type === 'component') return { $$typeof: Symbol(), props: $type === 'element' };
  return $type === 'undefined' ? undefined : new (classNamed(name))();
}

function declare(resolver: Resolver, option: Option, component: Component): void {
  const { name, types, values, info, deprecated } = option;
  const group = groupOf(component, option);
  resolver.setDefined(name);
  if (info) resolver.setInfo(name, info);
  // A deprecated name is not suggested.
  if (deprecated) resolver.setDeprecated(name, deprecated.packageName, deprecated.version);
  if (group?.readsParent || group?.opaque) return;

  if (types) resolver.setAllowedTypes(name, types.map(reviveType));
  if (values && !values.some(isCheck)) resolver.setAllowedValues(name, values.map(reviveValue));
  // Only its shape: the members are checked where they are written.
  if (group) resolver.setOptions(name, (nested) => nested.setPrototype(group.prototype ?? false).allowExtraOptions());
}

const standIns = new WeakMap<OptionSet, Resolver>();

/** A resolver with these options' names, types and listed values. Absent if the library is not installed. */
export function standInFor(owner: OptionSet, component: Component, manifestFile: string): Resolver | undefined {
  if (standIns.has(owner)) return standIns.get(owner);
  const library = loadLibrary(manifestFile);
  if (!library) return undefined;
  const resolver = new library.OptionsResolver();
  for (const option of owner.options) declare(resolver, option, component);
  standIns.set(owner, resolver);
  return resolver;
}
