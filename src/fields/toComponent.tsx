'use client';

import * as React from 'react';
import { withOptions, type OptionsResolver } from '../index.js';
import type { Definition, Options } from './core/behavior.js';
import type { FieldType, Kind } from './core/types/field.js';
import type { FieldComponent } from './types.js';
import { propsResolver, type ViewProps } from './views/props.js';

/** Joins a type and its view. Each built-in component names its own view, so that an app bundles no other. */
export function toComponent<K extends Kind, R extends OptionsResolver>(
  fieldType: FieldType<K, R>,
  View: React.ComponentType<ViewProps>,
): FieldComponent<K, R> {
  const type = fieldType as unknown as Definition;
  const Field = React.forwardRef((props: Options, ref) => <View type={type} props={ref ? { ...props, ref } : props} />);
  Field.displayName = type['~name'];
  // The public signature infers a choice's type from the props, which the inside has no use for.
  return withOptions(Field, () => propsResolver(type)) as never;
}
