'use client';

import { fileType } from '../core/file.js';
import { InputView } from '../views/InputView.js';
import { toComponent } from './toComponent.js';
import type { FieldComponent } from './types.js';

/**
 * A labelled file input. A plain form needs `encType="multipart/form-data"` to send its files.
 *
 * @example
 * <FileField name="photo" accept="image/*" />
 */
export const FileField: FieldComponent<'file', typeof fileType.resolver> = /* @__PURE__ */ toComponent(
  fileType,
  InputView,
);
