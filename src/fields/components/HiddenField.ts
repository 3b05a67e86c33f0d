'use client';

import { hiddenType } from '../core/text/hidden.js';
import { HiddenView } from '../views/HiddenView.js';
import { toComponent } from './toComponent.js';
import type { FieldComponent } from './types.js';

/**
 * A hidden input and its error, with no label or row.
 *
 * @example
 * <HiddenField name="cart" defaultValue="c-1042" />
 */
export const HiddenField: FieldComponent<'hidden', typeof hiddenType.resolver> = /* @__PURE__ */ toComponent(
  hiddenType,
  HiddenView,
);
