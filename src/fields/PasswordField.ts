'use client';

import { passwordType } from './core/password.js';
import { toComponent } from './toComponent.js';
import { InputView } from './views/InputView.js';

/**
 * A labelled password input. It never renders a `defaultValue`.
 *
 * @example
 * <PasswordField name="password" autoComplete="current-password" />
 */
export const PasswordField = /* @__PURE__ */ toComponent(passwordType, InputView);
