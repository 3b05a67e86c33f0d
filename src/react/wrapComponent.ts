import * as React from 'react';
import { jsx } from 'react/jsx-runtime';
import type { Data } from '../core/shared/objects.js';
import { development } from './development.js';
import { lockDeclaration, type LayerSettings } from './resolveProps.js';
import { copyStatics } from './statics.js';
import { useInstanceRef, useInstance } from './useInstance.js';

/** `memo` and `forwardRef` keep the name on what they wrap. */
function nameOf(component: unknown): unknown {
  const { displayName, name, type, render } = component as Data;
  return displayName || (typeof component === 'function' ? name : (type ?? render) && nameOf(type ?? render));
}

/** The body of `withOptions`. */
export function wrapComponent(
  component: unknown,
  source: object,
  settings?: LayerSettings,
  getResolver = (): object => source,
): object {
  const View = component as React.ComponentType<Data>;
  development?.assertComponent(View);
  // A resolver is locked now. A configure function waits for its first use.
  if (typeof source !== 'function') lockDeclaration(source);

  const Wrapper = React.forwardRef(function WithOptions(props: Data, ref) {
    const instanceRef = useInstanceRef();
    const last = instanceRef.current?.result;
    const resolved = useInstance(instanceRef, getResolver(), ref ? { ...props, ref } : props, settings);
    // React skips a component that gets the very same props again, so those are copied. `jsx` makes no copy.
    return jsx(View, resolved === last ? Object.assign({}, resolved) : resolved);
  });
  copyStatics(View, Wrapper);
  Wrapper.displayName = `withOptions(${nameOf(View) || 'Component'})`;
  return Object.defineProperty(Wrapper, 'resolver', { get: getResolver, configurable: true });
}
