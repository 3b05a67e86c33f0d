import { hasOwn } from '../core/shared/objects.js';

// With `styledComponentId`, `styled()` would skip the wrapper.
const NEVER_COPIED = /^(\$\$\w+|render|displayName|defaultProps|propTypes|styledComponentId|resolver)$/;
const FUNCTION_FIELDS = /^(name|length|prototype|arguments|caller|(childC|c)ontextTypes?|getDerivedStateFrom\w+)$/;
const MEMO_AND_LAZY_FIELDS = /^(type|compare|_(init|payload|debugInfo|ioInfo))$/;

/** Own statics, and those of a class's base classes. */
export function copyStatics(from: object | null, to: object): void {
  // `Function.prototype` and `Object.prototype`, of any frame, are where the chain stops being the component's.
  if (!from || hasOwn(from, 'constructor')) return;
  copyStatics(Object.getPrototypeOf(from), to);
  const builtIn = typeof from === 'function' ? FUNCTION_FIELDS : MEMO_AND_LAZY_FIELDS;
  for (const key of Reflect.ownKeys(from)) {
    if (typeof key === 'string' && (NEVER_COPIED.test(key) || builtIn.test(key))) continue;
    Object.defineProperty(to, key, { ...Object.getOwnPropertyDescriptor(from, key), configurable: true });
  }
}
