'use client';

import { textareaType } from '../core/text/textarea.js';
import { InputView } from '../views/InputView.js';
import { toComponent } from './toComponent.js';
import type { FieldComponent } from './types.js';

/**
 * A labelled `<textarea>`.
 *
 * @example
 * <TextareaField name="notes" rows={4} maxLength={500} />
 */
export const TextareaField: FieldComponent<'textarea', typeof textareaType.resolver> = /* @__PURE__ */ toComponent(
  textareaType,
  InputView,
);
