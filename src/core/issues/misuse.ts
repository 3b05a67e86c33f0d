// Errors that point at the program, not at its input.
import type { OptionsResolverError } from './errors.js';
import { misuseMessages, PROBES, type Misuses } from './misuseMessages.js';

// The comparison is written out, so that bundlers drop the sentences from a production build.
const development = /* @__PURE__ */ (() => {
  try {
    if (process.env.NODE_ENV !== 'production') return { misuseMessages, PROBES };
  } catch {
    return { misuseMessages, PROBES };
  }
})();

export function fail<Code extends keyof Misuses>(
  Class: typeof OptionsResolverError,
  code: Code,
  ...details: Misuses[Code]
): never {
  throw new Class(
    development?.misuseMessages[code](...details) ??
      `react-options-resolver: ${code} ${JSON.stringify(details[0] ?? '')}. See a development build.`,
  );
}

/** Whether a tool may ask any object for this name. Printers ask for more, and only once a callback has returned. */
export const isProbe = (name: string, isLate?: boolean): boolean =>
  name === 'toJSON' || name === 'then' || !!development?.PROBES.test(name, isLate);
