'use client';

import { choiceType } from '../core/choice/choice.js';
import { ChoiceView } from '../views/choice/ChoiceView.js';
import { toComponent } from './toComponent.js';
import type { FieldComponent } from './types.js';

/**
 * A `<select>`, radios or checkboxes. It suspends while an async loader fetches its choices.
 *
 * @example
 * <ChoiceField name="plan" choices={['free', 'team']} expanded />
 */
export const ChoiceField: FieldComponent<'choice', typeof choiceType.resolver> = /* @__PURE__ */ toComponent(
  choiceType,
  ChoiceView,
);
