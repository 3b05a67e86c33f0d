'use client';

import type { ResolverSource } from '../../core/types/index.js';
import type { Accepting, AnyComponent, PropsOf, Settings, WithOptions } from '../../react/types/index.js';
import { wrapComponent } from '../../react/wrapComponent.js';
import { fullEdition } from './edition.js';

/**
 * Wraps a component so that it gets resolved props. The wrapper forwards `ref`, keeps the component's statics and has
 * the resolver at `.resolver`. Call it in a client module.
 *
 * @example
 * const badgeOptions = new OptionsResolver('Badge').setDefault('tone', 'calm');
 * const Badge = withOptions(({ tone }: OutputOf<typeof badgeOptions>) => <span className={tone} />, badgeOptions);
 */
/* @__NO_SIDE_EFFECTS__ */
export function withOptions<C extends AnyComponent, R extends ResolverSource>(
  Component: C & Accepting<C, R>,
  resolver: R,
  settings?: Settings<R, PropsOf<C>>,
): WithOptions<C, R> {
  return wrapComponent(fullEdition, Component, resolver, settings) as never;
}
