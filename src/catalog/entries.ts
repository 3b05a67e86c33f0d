import type { ComponentType, ExoticComponent } from 'react';
import {
  describeResolver,
  OptionDefinitionError,
  type DescribedOption,
  type OptionsResolver,
  type ResolverDescription,
} from '../core/index.js';
import { declarationOf, optionsOf } from '../core/declare/declaration.js';
import { markOf } from '../core/shared/objects.js';

type Component = ComponentType<never> | ExoticComponent<never>;

/**
 * A component of a catalog: one that has a `resolver`, as those of `withOptions` do, or a pair.
 *
 * @example
 * const card: CatalogEntry = [Card, cardOptions];
 */
export type CatalogEntry = (Component & { resolver: OptionsResolver }) | readonly [Component, OptionsResolver];

/** Which children a component takes. */
export interface Children {
  option: DescribedOption;
  texts: boolean;
  nodes: 'none' | 'one' | 'many';
  /** Whether it takes an array only, so also for one child. */
  isList?: boolean;
}

export interface Entry {
  component: Component;
  resolver: OptionsResolver;
  description: ResolverDescription;
  children: Children | undefined;
}

export type Entries = ReadonlyMap<string, Entry>;

/** What a server component gets for an export of a module with `'use client'`. */
const isClientReference = (value: unknown): boolean =>
  markOf(value, '$$typeof') === Symbol.for('react.client.reference');

type Types = NonNullable<DescribedOption['types']>;

const TEXT = /^(node|any|string|scalar)$/;

/** The members of a union, of which one in brackets stays whole. */
const namesIn = (types: Types): string[] =>
  types.flatMap((type) => (typeof type === 'string' && type.match(/\(.*\)[[\]]*|[^\s|]+/g)) || []);

/** The children of a component that takes no lone one, as with `'element[]'`. */
function listedChildrenOf(option: DescribedOption, names: readonly string[]): Children | undefined {
  const ofChain = names.flatMap((name) => /^\(?(.*?)\)?\[]$/.exec(name)?.[1] ?? []);
  const items = namesIn([...ofChain, ...(option.shape?.lists ?? []).flatMap(({ types = [] }) => types)]);
  const texts = items.some((name) => TEXT.test(name));
  const nodes = items.some((name) => /^(node|any|element)$/.test(name)) ? 'many' : 'none';
  return texts || nodes !== 'none' ? { option, texts, nodes, isList: true } : undefined;
}

function childrenOf({ options }: ResolverDescription): Children | undefined {
  const option = options.find(({ name, aliasOf }) => name === 'children' && aliasOf === undefined);
  if (!option || option.group !== undefined) return undefined;
  const { shape, types = shape ? (shape.types ?? []) : ['any'], values = shape?.values } = option;
  const names = namesIn(types);
  const takes = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
  const takesMany = takes(/^(node|any)$/) || (takes(/^element$/) && (takes(/^element\[]$/) || !!shape?.lists));
  const isListed = option.values?.every((value) => Object(value) !== value);
  const texts = takes(TEXT) || !!values?.some((value) => typeof value === 'string');
  const nodes = isListed ? 'none' : takesMany ? 'many' : takes(/^element$/) ? 'one' : 'none';
  return texts || nodes !== 'none' ? { option, texts, nodes } : listedChildrenOf(option, names);
}

/** Whether a resolver, or one that it has as a group, is of `/lite`. Those cannot validate, in development either. */
function isLite(resolver: unknown): boolean {
  const groups = optionsOf(declarationOf(resolver)!).flatMap((option) => option.groups ?? []);
  return !markOf(resolver, '~standard') || groups.some(({ source }) => declarationOf(source) && isLite(source));
}

/** Refuses at once what would fail later, or only in production. */
export function readEntry(name: string, given: CatalogEntry): Entry {
  const refuse = (cause: string): Error => new OptionDefinitionError(`The catalog's ${name} ${cause}`);
  const pair = `[${name}, itsResolver]`;
  const [component, paired] = (Array.isArray(given) ? given : [given]) as [Component, OptionsResolver?];
  if (isClientReference(paired ?? component)) {
    throw refuse(
      `has its resolver in a module with 'use client', which a server component cannot read. Move the resolver to a module without it, and give ${pair}.`,
    );
  }
  if (Object(component) !== component) throw refuse(`is no component, but ${String(component)}.`);

  // The build plugin sets one that is not enumerable, in development only.
  const own = Object.getOwnPropertyDescriptor(component, 'resolver');
  const resolver = paired ?? (own?.get || own?.enumerable ? Reflect.get(component, 'resolver') : undefined);
  if (!declarationOf(resolver)) throw refuse(`has no resolver. Give ${pair}, or a component from withOptions.`);
  if (isLite(resolver)) {
    throw refuse(
      "has a resolver with no checks in production. Make it with the OptionsResolver of 'react-options-resolver'.",
    );
  }
  const description = describeResolver(resolver);
  return { component, resolver, description, children: childrenOf(description) };
}
