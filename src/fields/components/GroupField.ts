'use client';

import { groupType } from '../core/nested/group.js';
import { FieldsetView } from '../views/FieldsetView.js';
import { toComponent } from './toComponent.js';
import type { FieldComponent } from './types.js';

/**
 * A `<fieldset>` with a legend, help and error, around the fields of a group.
 *
 * @example
 * <GroupField name="address"><TextField name="address.street" label="Street" /></GroupField>
 */
export const GroupField: FieldComponent<'group', typeof groupType.resolver> = /* @__PURE__ */ toComponent(
  groupType,
  FieldsetView,
);
