'use client';

import { integerType } from './core/integer/integer.js';
import { toComponent } from './toComponent.js';
import { InputView } from './views/InputView.js';

/**
 * A labelled text input for a whole number.
 *
 * @example
 * <IntegerField name="age" min={18} />
 */
export const IntegerField = /* @__PURE__ */ toComponent(integerType, InputView);
