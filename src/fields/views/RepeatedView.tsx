'use client';

import * as React from 'react';
import { useResolvedProps } from '../../index.js';
import { isInputField, type Options, type WrittenField } from '../core/behavior.js';
import { overlay } from '../core/overlay.js';
import { textType } from '../core/text.js';
import { InputView } from './InputView.js';
import { asObject, nativeProps, propsResolver, type ViewProps } from './props.js';
import { isShown, noteId, Row } from './Row.js';

function repeatLabel(label: unknown): React.ReactNode {
  if (!isShown(label)) return false;
  return typeof label === 'string' ? `Repeat ${label}` : <>Repeat {label}</>;
}

/** What the outer field hands down to the first input. */
function firstProps(outer: ViewProps, field: WrittenField): Options {
  const { name, label, help, locale, required, disabled, defaultValue, slotProps } = outer.props;
  const slots = asObject(slotProps);
  return overlay(overlay({ locale }, field.options), {
    ...nativeProps(outer),
    name,
    label,
    help,
    required: required || undefined,
    disabled: disabled || undefined,
    defaultValue: Array.isArray(defaultValue) ? defaultValue[0] : defaultValue,
    slotProps: { label: slots.label, help: slots.help },
  });
}

function secondProps({ second, defaultValue }: Options, first: Options, firstLabel: unknown): Options {
  const { id, ref, autoFocus, ...shared } = first;
  return overlay(overlay({ ...shared, label: repeatLabel(firstLabel), help: null }, asObject(second)), {
    defaultValue: Array.isArray(defaultValue) ? defaultValue[1] : undefined,
  });
}

export function RepeatedView({ type, props }: ViewProps): React.ReactElement {
  const id = React.useId();
  const field = isInputField(props.field) ? props.field : (textType() as unknown as WrittenField);
  const resolver = propsResolver(field.type);
  // Both are resolved under the outer name, from which the label is made.
  const given = firstProps({ type, props }, field);
  const first: Options = useResolvedProps(resolver, given);
  const second: Options = useResolvedProps(resolver, secondProps(props, given, first.label));

  const outer = { name: props.name, error: props.error ?? first.error, slotProps: props.slotProps };

  function input(part: 'first' | 'second', resolved: Options): React.ReactElement {
    const own = { ...resolved, name: `${props.name}.${part}`, error: undefined };
    return <InputView type={field.type} props={own} errorId={noteId(outer, 'error', id)} />;
  }

  return (
    <Row props={outer} id={id}>
      {input('first', first)}
      {input('second', second)}
    </Row>
  );
}
