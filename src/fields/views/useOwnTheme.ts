'use client';

import { mergeSlotProps, OptionsResolver, useResolvedProps } from '../../index.js';
import type { Definition } from '../core/type/behavior.js';
import type { Options } from '../core/type/plan.js';

const NO_PROPS = {};

const resolvers = /* @__PURE__ */ new WeakMap<Definition, OptionsResolver>();

/** It has the type's names but `Field`, and no default or check. */
function buildResolver({ '~lineage': [first, ...descendants] }: Definition): OptionsResolver {
  const root: OptionsResolver = new OptionsResolver(first);
  root.allowExtraOptions(() => true).setDefined('slotProps');
  root.setMerger('slotProps', mergeSlotProps);
  return descendants.reduce((parent, name) => parent.extend(name), root);
}

/** What providers give a type by its own names, as opposed to what they give every field. */
export function useOwnTheme(type: Definition): Options {
  const resolver = resolvers.get(type) ?? buildResolver(type);
  resolvers.set(type, resolver);
  return useResolvedProps(resolver, NO_PROPS);
}
