'use client';

import * as React from 'react';
import { useResolvedProps, type OptionsResolver } from '../../index.js';
import { ROW_MARK } from '../core/read/rowMark.js';
import type { Definition } from '../core/type/behavior.js';
import type { Options } from '../core/type/plan.js';
import type { Kind } from '../core/types/field.js';
import type { FieldType } from '../core/types/fieldType.js';
import { propsResolver, type RootViewProps } from '../views/props.js';
import type { FieldComponent } from './types.js';

/**
 * Joins a type and its view. Each built-in component names its own view, so that an app bundles no other.
 * The result looks like one of `withOptions`, which could not tell the view what was given and what is a default.
 */
export function toComponent<K extends Kind, R extends OptionsResolver>(
  fieldType: FieldType<K, R>,
  View: React.ComponentType<RootViewProps>,
): FieldComponent<K, R> {
  const type = fieldType as unknown as Definition;
  const Field = React.forwardRef(function Field({ [ROW_MARK]: row, ...own }: Options, ref) {
    const given = ref ? { ...own, ref } : own;
    const props: Options = useResolvedProps(propsResolver(type), given);
    return (
      <>
        <View type={type} given={given} props={props} />
        {typeof row === 'string' && (
          <input type="hidden" name={`${row}.${ROW_MARK}`} form={props.form as string | undefined} />
        )}
      </>
    );
  });
  Field.displayName = `withOptions(${type['~name']})`;
  // The public signature infers a choice's type from the props, which the inside has no use for.
  return Object.defineProperty(Field, 'resolver', { get: () => propsResolver(type), configurable: true }) as never;
}
