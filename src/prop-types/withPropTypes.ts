'use client';

import type { ComponentPropsWithRef, ElementType, ForwardRefExoticComponent, JSX } from 'react';
import type { OptionsResolver } from '../core/index.js';
import type { Data } from '../core/shared/objects.js';
import { wrapComponent } from '../react/wrapComponent.js';
import { fromPropTypes } from './fromPropTypes.js';

/** What is not copied to the wrapper: the fields of React, and of a function. */
type BuiltIn<C> =
  | keyof ForwardRefExoticComponent<never>
  | ('render' | 'prototype' | 'defaultProps' | 'styledComponentId' | 'resolver')
  | (`contextType${'' | 's'}` | 'childContextTypes' | `getDerivedStateFrom${string}`)
  | (C extends { $$typeof: symbol } ? 'type' | 'compare' | '_result' : never);

interface Statics {
  readonly $$typeof?: symbol;
  readonly type?: Statics;
  readonly displayName?: string;
  readonly propTypes?: Data;
  readonly defaultProps?: Data;
}

/** A component, and what each `memo` around it holds. Outermost first. */
const unwrap = (component: Statics | undefined): Statics[] =>
  component ? [component, ...(component.$$typeof === Symbol.for('react.memo') ? unwrap(component.type) : [])] : [];

/** As on React 18, a prop must pass the validators of a `memo` and of what that holds. */
function joinPropTypes(components: readonly Statics[]): Data {
  const joined: Data = Object.create(null);
  for (const { propTypes } of components) {
    for (const [prop, inner] of Object.entries(propTypes ?? {})) {
      const outer = joined[prop];
      const isPair = typeof outer === 'function' && typeof inner === 'function' && outer !== inner;
      joined[prop] = isPair ? (...args: unknown[]) => outer(...args) || inner(...args) : inner;
    }
  }
  return joined;
}

function joinDefaults(components: readonly Statics[]): Data {
  const joined: Data = Object.create(null);
  for (const { defaultProps } of components) {
    for (const prop in defaultProps) if (joined[prop] === undefined) joined[prop] = defaultProps[prop];
  }
  return joined;
}

/**
 * Gives a component that you cannot edit its `propTypes` and `defaultProps` back, by wrapping it as `withOptions` does.
 * They are its statics, or those inside its `memo`. `name` is by default its `displayName`.
 *
 * @example
 * const Badge = withPropTypes(LegacyBadge, 'Badge');
 */
/* @__NO_SIDE_EFFECTS__ */
export function withPropTypes<C extends Exclude<ElementType, string>>(
  Component: C,
  name?: string,
): ForwardRefExoticComponent<JSX.LibraryManagedAttributes<C, ComponentPropsWithRef<C>>> &
  Omit<C, BuiltIn<C>> & { readonly resolver: OptionsResolver } {
  const components = unwrap(Component as Statics);
  const title = name ?? components.find(({ displayName }) => displayName)?.displayName;
  const resolver = fromPropTypes(title, joinPropTypes(components), joinDefaults(components));
  return wrapComponent(Component, resolver) as never;
}
