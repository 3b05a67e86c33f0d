'use client';

import { emailType } from '../core/text/email.js';
import { InputView } from '../views/InputView.js';
import { toComponent } from './toComponent.js';
import type { FieldComponent } from './types.js';

/**
 * A labelled input for an email address.
 *
 * @example
 * <EmailField name="email" autoComplete="email" required />
 */
export const EmailField: FieldComponent<'text', typeof emailType.resolver> = /* @__PURE__ */ toComponent(
  emailType,
  InputView,
);
