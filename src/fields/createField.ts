'use client';

import { OptionDefinitionError, type OptionsResolver } from '../index.js';
import { isType } from './core/behavior.js';
import type { FieldType, Kind } from './core/types/field.js';
import { toComponent } from './toComponent.js';
import type { FieldComponent } from './types.js';
import { ChoiceView } from './views/ChoiceView.js';
import { InputView } from './views/InputView.js';
import { RepeatedView } from './views/RepeatedView.js';
import { SortedChoiceView } from './views/SortedChoiceView.js';

/**
 * Makes the component of a custom type, which renders as the type's parent does. Call it in a client module.
 *
 * @example
 * const emailType = textType.extend('EmailField', (resolver) => resolver.setDefault('type', 'email'));
 * const EmailField = createField(emailType);
 */
/* @__NO_SIDE_EFFECTS__ */
export function createField<K extends Kind, R extends OptionsResolver>(type: FieldType<K, R>): FieldComponent<K, R> {
  if (!isType(type)) {
    throw new OptionDefinitionError('createField takes a field type, such as the result of textType.extend().');
  }
  const { kind, sorted } = type['~behavior'];
  const ListView = sorted ? SortedChoiceView : ChoiceView;
  const views = { text: InputView, integer: InputView, choice: ListView, enum: ListView, repeated: RepeatedView };
  return toComponent<K, R>(type, views[kind]);
}
