import type { Data } from '../core/shared/objects.js';

interface Element {
  readonly $$typeof?: unknown;
  readonly type?: { readonly defaultProps?: Data };
  readonly props: Data;
}

/** An element's props are one object, and may be compared as such. */
const filled = /* @__PURE__ */ new WeakMap<Element, Data>();

/**
 * An element's props with its type's `defaultProps` filled in, as React 18 gave them. React 19 leaves those out. For
 * any other value it gives `value?.props`.
 *
 * @example
 * const Tab = () => null;
 * Tab.defaultProps = { size: 'md' };
 * propsOf(<Tab />).size; // 'md'
 */
export function propsOf<E extends { readonly props?: unknown }>(element: E): E['props'];
export function propsOf<E extends { readonly props?: unknown }>(element: E | null | undefined): E['props'] | undefined;
export function propsOf(value: unknown): unknown;
export function propsOf(value: unknown): unknown {
  const element = value as Element | null | undefined;
  const defaults = element?.$$typeof && element.type?.defaultProps;
  if (!defaults) return element?.props;
  let props = filled.get(element);
  if (!props) {
    props = element.props;
    for (const name in defaults) if (props[name] === undefined) props = { ...props, [name]: (defaults as Data)[name] };
    filled.set(element, props);
  }
  return props;
}
