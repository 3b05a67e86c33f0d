'use client';

import { passwordType } from '../core/text/password.js';
import { InputView } from '../views/InputView.js';
import { toComponent } from './toComponent.js';
import type { FieldComponent } from './types.js';

/**
 * A labelled password input. It never renders a `defaultValue`.
 *
 * @example
 * <PasswordField name="password" autoComplete="current-password" />
 */
export const PasswordField: FieldComponent<'text', typeof passwordType.resolver> = /* @__PURE__ */ toComponent(
  passwordType,
  InputView,
);
