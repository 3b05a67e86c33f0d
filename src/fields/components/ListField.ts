'use client';

import { listType } from '../core/nested/list.js';
import { FieldsetView } from '../views/FieldsetView.js';
import { toComponent } from './toComponent.js';
import type { FieldComponent } from './types.js';

/**
 * A `<fieldset>` with a legend, help and error, around the rows of a list.
 *
 * @example
 * <ListField name="tags"><TextField name="tags.0" label="First tag" /></ListField>
 */
export const ListField: FieldComponent<'list', typeof listType.resolver> = /* @__PURE__ */ toComponent(
  listType,
  FieldsetView,
);
