'use client';

import type { ComponentType } from 'react';
import { isObject } from '../../core/shared/objects.js';
import { OptionDefinitionError, type OptionsResolver } from '../../index.js';
import { isType, type Behavior } from '../core/type/behavior.js';
import type { Kind } from '../core/types/field.js';
import type { FieldType } from '../core/types/fieldType.js';
import { ChoiceView } from '../views/choice/ChoiceView.js';
import { SortedChoiceView } from '../views/choice/SortedChoiceView.js';
import { FieldsetView } from '../views/FieldsetView.js';
import { HiddenView } from '../views/HiddenView.js';
import { InputView } from '../views/InputView.js';
import { toOwnView } from '../views/OwnView.js';
import type { RootViewProps } from '../views/props.js';
import { RepeatedView } from '../views/RepeatedView.js';
import { toComponent } from './toComponent.js';
import type { FieldComponent, ViewPropsOf } from './types.js';

function builtInView({ kind, offer, sorted }: Behavior): ComponentType<RootViewProps> {
  if (offer) return sorted ? SortedChoiceView : ChoiceView;
  if (kind === 'group' || kind === 'list') return FieldsetView;
  if (kind === 'repeated') return RepeatedView;
  return kind === 'hidden' ? HiddenView : InputView;
}

/**
 * Makes a type's component from a view of your own, which gets `{ control, label, help, error, choices }`. Call it in
 * a client module.
 *
 * @example
 * const PlainField = createField(textType, ({ control, label }) => <label>{label} <input {...control} /></label>);
 */
export function createField<K extends Exclude<Kind, 'repeated' | 'group' | 'list'>, R extends OptionsResolver>(
  type: FieldType<K, R>,
  View: ComponentType<NoInfer<ViewPropsOf<K>>>,
): FieldComponent<K, R>;
/**
 * Makes the component of a custom type, which renders as the type's parent does. Call it in a client module.
 *
 * @example
 * const phoneType = textType.extend('PhoneField', (resolver) => resolver.setDefault('type', 'tel'));
 * const PhoneField = createField(phoneType);
 */
export function createField<K extends Kind, R extends OptionsResolver>(type: FieldType<K, R>): FieldComponent<K, R>;
/* @__NO_SIDE_EFFECTS__ */
export function createField<K extends Kind, R extends OptionsResolver>(
  type: FieldType<K, R>,
  View?: unknown,
): FieldComponent<K, R> {
  if (!isType(type)) {
    throw new OptionDefinitionError('createField takes a field type, such as the result of textType.extend().');
  }
  const behavior = type['~behavior'];
  // `types.map(createField)` passes an index.
  if (View === undefined || typeof View === 'number') return toComponent<K, R>(type, builtInView(behavior));
  if (typeof View !== 'function' && !(isObject(View) && '$$typeof' in View && !('props' in View))) {
    throw new OptionDefinitionError('The view of createField must be a component, such as Input, and not <Input />.');
  }
  if (!behavior.attributes) {
    throw new OptionDefinitionError(
      `The type ${type['~name']} has no control, so it takes no view. Draw it with form.field(path).`,
    );
  }
  // The public type names the attributes of the type's control, which the inside treats alike.
  return toComponent<K, R>(type, toOwnView(View as never));
}
