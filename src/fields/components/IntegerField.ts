'use client';

import { integerType } from '../core/number/integer.js';
import { InputView } from '../views/InputView.js';
import { toComponent } from './toComponent.js';
import type { FieldComponent } from './types.js';

/**
 * A labelled text input for a whole number.
 *
 * @example
 * <IntegerField name="age" min={18} />
 */
export const IntegerField: FieldComponent<'integer', typeof integerType.resolver> = /* @__PURE__ */ toComponent(
  integerType,
  InputView,
);
