import { createType } from '../type/createType.js';
import { textBehavior, textType } from './text.js';

/**
 * A password. It is not trimmed, never rendered and never sent back with a failure.
 *
 * @example
 * defineFields({ password: passwordType({ required: true, minLength: 12 }) });
 */
export const passwordType = /* @__PURE__ */ createType(
  'PasswordField',
  textType,
  /* @__PURE__ */ textBehavior(true),
  (resolver) => resolver.setAllowedValues('type', 'password').setDefault('type', 'password').setDefault('trim', false),
);
