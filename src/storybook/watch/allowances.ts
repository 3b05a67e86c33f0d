// The args are checked by `resolveProps`, which no provider reaches. This brings the providers' `allow` to that check.
import { createContext, useContext, type Context } from 'react';
import { describeResolver, type OptionsResolver } from 'react-options-resolver';
import type { StoryContext } from 'storybook/internal/types';
import { own } from '../objects.js';

/** Each provider's `allow`. */
export type Allowances = readonly unknown[];

export type Render = StoryContext['originalStoryFn'];

// What all copies of the library share: see src/core/shared/keys.ts.
const CONTEXTS = Symbol.for('react-options-resolver.contexts');
type Contexts = WeakMap<object, Context<{ allow?: Allowances }>>;

/** For use below the addon's provider, which has made the context. */
export function useAllowances(): Allowances {
  const contexts = Reflect.get(globalThis, CONTEXTS) as Contexts;
  return useContext(contexts.get(createContext)!).allow ?? [];
}

const originals = new WeakMap<Render, Render>();

/**
 * A story's `render` that also tells what is allowed around it: nothing else of ours is inside all decorators.
 * It adds no element, which "Show code" would print.
 */
export function probed(render: Render, onFound: (allowances: Allowances) => void): Render {
  const useRender = (...parameters: unknown[]): unknown => {
    try {
      // eslint-disable-next-line react-hooks/rules-of-hooks -- It is called in every render.
      onFound(useAllowances());
    } catch {
      // A docs page's `transform` may call it outside React.
    }
    return Reflect.apply(render, undefined, parameters);
  };
  originals.set(useRender, render);
  return useRender;
}

/** Storybook keeps our change to the context, and hands it back if an outer decorator renders again. */
export function unprobed(render: Render): Render {
  return originals.get(render) ?? render;
}

/** What is allowed under a resolver's name or an ancestor's, for each option that has allowed values. */
export function addedValues(resolver: OptionsResolver, allowances: Allowances): Map<string, unknown[]> {
  const { name, ancestors, options } = describeResolver(resolver);
  const lineage = name === undefined ? ancestors : [...ancestors, name];
  const entries = allowances.flatMap((allow) => lineage.map((member) => own(allow, member)));
  const lists = options
    .filter(({ values, shape }) => values ?? shape?.values)
    .map((option) => [option.name, entries.flatMap((entry): unknown => own(entry, option.name) ?? [])] as const);
  return new Map(lists.filter(([, values]) => values.length > 0));
}

/** A copy of the resolver that also takes what is allowed, if anything is. */
export function widen(resolver: OptionsResolver, allowances: Allowances): OptionsResolver | undefined {
  const added = addedValues(resolver, allowances);
  if (added.size === 0) return undefined;
  const widened = resolver.extend(describeResolver(resolver).name);
  // `allow` takes even a function as a plain value, which here needs a predicate.
  const asAllowed = (value: unknown): unknown =>
    Object(value) === value ? (other: unknown) => other === value : value;
  for (const [name, values] of added) widened.addAllowedValues(name, values.map(asAllowed));
  return widened;
}
