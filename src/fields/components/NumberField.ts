'use client';

import { numberType } from '../core/number/number.js';
import { InputView } from '../views/InputView.js';
import { toComponent } from './toComponent.js';
import type { FieldComponent } from './types.js';

/**
 * A labelled text input for a number with decimals.
 *
 * @example
 * <NumberField name="price" min={0} scale={2} defaultValue={9.5} />
 */
export const NumberField: FieldComponent<'number', typeof numberType.resolver> = /* @__PURE__ */ toComponent(
  numberType,
  InputView,
);
