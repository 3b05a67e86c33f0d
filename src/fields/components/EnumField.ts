'use client';

import { enumType } from '../core/choice/enum.js';
import { ChoiceView } from '../views/choice/ChoiceView.js';
import { toComponent } from './toComponent.js';
import type { FieldComponent } from './types.js';

/**
 * A choice among the members of a TypeScript enum or a constant object.
 *
 * @example
 * <EnumField name="align" enum={{ Left: 'left', Right: 'right' }} />
 */
export const EnumField: FieldComponent<'enum', typeof enumType.resolver> = /* @__PURE__ */ toComponent(
  enumType,
  ChoiceView,
);
