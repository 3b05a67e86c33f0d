// Errors that point at the program, not at its input.
import type { OptionsResolverError } from './errors.js';
import { misuseMessages, type Misuses } from './misuseMessages.js';

// The comparison is written out, so that bundlers drop the sentences from a production build.
const messages = /* @__PURE__ */ (() => {
  try {
    if (process.env.NODE_ENV !== 'production') return misuseMessages;
  } catch {
    return misuseMessages;
  }
})();

export function fail<Code extends keyof Misuses>(
  Class: typeof OptionsResolverError,
  code: Code,
  ...details: Misuses[Code]
): never {
  throw new Class(
    messages?.[code](...details) ??
      `react-options-resolver: ${code} ${JSON.stringify(details[0])}. See a development build.`,
  );
}
