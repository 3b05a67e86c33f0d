'use client';

import { repeatedType } from '../core/nested/repeated.js';
import { RepeatedView } from '../views/RepeatedView.js';
import { toComponent } from './toComponent.js';
import type { FieldComponent } from './types.js';

/**
 * Two inputs that must agree, and one error for both.
 *
 * @example
 * <RepeatedField name="password" field={passwordType()} autoComplete="new-password" />
 */
export const RepeatedField: FieldComponent<'repeated', typeof repeatedType.resolver> = /* @__PURE__ */ toComponent(
  repeatedType,
  RepeatedView,
);
