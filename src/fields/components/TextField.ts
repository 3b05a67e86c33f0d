'use client';

import { textType } from '../core/text/text.js';
import { InputView } from '../views/InputView.js';
import { toComponent } from './toComponent.js';
import type { FieldComponent } from './types.js';

/**
 * A labelled text input, with its help and error.
 *
 * @example
 * <TextField name="email" type="email" autoComplete="email" required />
 */
export const TextField: FieldComponent<'text', typeof textType.resolver> = /* @__PURE__ */ toComponent(
  textType,
  InputView,
);
