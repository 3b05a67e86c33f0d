'use client';

import * as React from 'react';
import { jsx } from 'react/jsx-runtime';
import { expect } from '../core/builder.js';
import { hasOwn, isObject, type Data } from '../core/shared/objects.js';
import type { ResolverSource } from '../core/types/index.js';
import { resolverOf } from './cache.js';
import type { Accepting, AnyComponent, PropsOf, Settings, WithOptions } from './types/index.js';
import { useCell, useInstance } from './useInstance.js';

// With `styledComponentId`, `styled()` would skip the wrapper.
const NEVER_COPIED = /^(\$\$\w+|render|displayName|defaultProps|propTypes|styledComponentId|resolver)$/;
const FUNCTION_FIELDS = /^(name|length|prototype|arguments|caller|(childC|c)ontextTypes?|getDerivedStateFrom\w+)$/;
const MEMO_AND_LAZY_FIELDS = /^(type|compare|_(init|payload|debugInfo|ioInfo))$/;

/** Own statics, and those of a class's base classes. */
function copyStatics(from: object | null, to: object): void {
  // `Function.prototype` and `Object.prototype`, of any frame, are where the chain stops being the component's.
  if (!from || hasOwn(from, 'constructor')) return;
  copyStatics(Object.getPrototypeOf(from), to);
  const builtIn = typeof from === 'function' ? FUNCTION_FIELDS : MEMO_AND_LAZY_FIELDS;
  for (const key of Reflect.ownKeys(from)) {
    if (typeof key === 'string' && (NEVER_COPIED.test(key) || builtIn.test(key))) continue;
    Object.defineProperty(to, key, { ...Object.getOwnPropertyDescriptor(from, key), configurable: true });
  }
}

/** `memo` and `forwardRef` keep the name on what they wrap. */
function nameOf(component: unknown): unknown {
  const { displayName, name, type, render } = component as Data;
  return displayName || (typeof component === 'function' ? name : (type ?? render) && nameOf(type ?? render));
}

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
  const View = Component as React.ComponentType<Data>;
  expect(typeof View === 'function' || (isObject(View) && '$$typeof' in View), 'a component', View);
  // A resolver is locked now. A configure function waits for its first use.
  if (typeof resolver !== 'function') resolverOf(resolver);

  const Wrapper = React.forwardRef(function WithOptions(props: Data, ref) {
    const cell = useCell();
    const last = cell.current?.memo.result;
    const resolved = useInstance(cell, resolver, ref ? { ...props, ref } : props, settings);
    // React skips a component that gets the very same props again, so those are copied. `jsx` makes no copy.
    return resolved === last ? React.createElement(View, resolved) : jsx(View, resolved);
  });
  copyStatics(View, Wrapper);
  Wrapper.displayName = `withOptions(${nameOf(View) || 'Component'})`;
  return Object.defineProperty(Wrapper, 'resolver', { get: () => resolverOf(resolver), configurable: true }) as never;
}
