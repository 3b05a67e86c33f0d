import { shortText, type Misuses } from '../declare/guard.js';
import {
  AccessError,
  NoSuchOptionError,
  OptionDefinitionError,
  UndefinedOptionsError,
  type OptionsResolverError,
} from '../issues/errors.js';
import { misuseMessages, type MisuseMessages } from '../issues/misuseMessages.js';

// The comparison is written out, so that bundlers drop the sentences from a production build.
const messages = /* @__PURE__ */ ((): MisuseMessages | undefined => {
  try {
    if (process.env.NODE_ENV !== 'production') return misuseMessages;
  } catch {
    return misuseMessages;
  }
})();

const classes: { readonly [Code in keyof Misuses]?: typeof OptionsResolverError } = {
  locked: AccessError,
  resolving: AccessError,
  prototype: AccessError,
  lateParentRead: AccessError,
  write: AccessError,
  undeclared: UndefinedOptionsError,
  undeclaredRead: NoSuchOptionError,
};

export function misuseError<Code extends keyof Misuses>(code: Code, details: Misuses[Code]): Error {
  const Class = classes[code] ?? OptionDefinitionError;
  return new Class(messages ? messages[code](...details) : shortText(code, details[0]));
}
