'use client';

import { checkboxType } from '../core/checkbox.js';
import { InputView } from '../views/InputView.js';
import { toComponent } from './toComponent.js';
import type { FieldComponent } from './types.js';

/**
 * A checkbox, followed by its label.
 *
 * @example
 * <CheckboxField name="terms" label="I accept the terms" required />
 */
export const CheckboxField: FieldComponent<'checkbox', typeof checkboxType.resolver> = /* @__PURE__ */ toComponent(
  checkboxType,
  InputView,
);
