'use client';

import { dateType } from '../core/date/date.js';
import { InputView } from '../views/InputView.js';
import { toComponent } from './toComponent.js';
import type { FieldComponent } from './types.js';

/**
 * A labelled date input.
 *
 * @example
 * <DateField name="delivery" min="2030-01-01" />
 */
export const DateField: FieldComponent<'date', typeof dateType.resolver> = /* @__PURE__ */ toComponent(
  dateType,
  InputView,
);
