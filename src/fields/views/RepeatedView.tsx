'use client';

import * as React from 'react';
import { useResolvedProps } from '../../index.js';
import { writtenFlags } from '../core/nested/repeated.js';
import { textType } from '../core/text/text.js';
import { isInputField, type Definition, type WrittenField } from '../core/type/behavior.js';
import { overlay, withoutUndefined } from '../core/type/overlay.js';
import type { Options } from '../core/type/plan.js';
import { isShown } from '../core/type/present.js';
import { InputView } from './InputView.js';
import { asObject, nativeProps, propsResolver, type RootViewProps } from './props.js';
import { noteId, Row } from './Row.js';
import { useOwnTheme } from './useOwnTheme.js';

function repeatLabel(label: unknown): React.ReactNode {
  if (!isShown(label)) return false;
  return typeof label === 'string' ? `Repeat ${label}` : <>Repeat {label}</>;
}

/** The slots that belong to an input's row. */
function innerSlots({ slotProps }: Options): Options {
  const { label, help } = asObject(slotProps);
  return withoutUndefined({ label, help });
}

/** What one layer of the outer field's props holds for the inputs, beside its options. */
function passedOn(type: Definition, layer: Options): Options {
  return { ...nativeProps({ type, props: layer }), slotProps: innerSlots(layer) };
}

/**
 * The two layers of the first input. What was written, on either level, is its props, and what the outer field has from
 * a provider or its type is its defaults. What providers give every field reaches it directly, and so only once.
 */
function firstLayers({ type, props, given }: RootViewProps, field: WrittenField, theme: Options): [Options, Options] {
  const { name, label, help, locale, required, disabled } = props;
  const defaultValue = Array.isArray(props.defaultValue) ? props.defaultValue[0] : props.defaultValue;
  const written = Object.entries({ label, help, defaultValue }).filter(([option]) => given[option] !== undefined);
  const flags = withoutUndefined({ required, disabled });
  const own = overlay(field.options, {
    ...passedOn(type, given),
    ...Object.fromEntries(written),
    // A `field` that is a default ranks as one.
    ...(given.field ? writtenFlags(given, field.options) : flags),
    name,
  });
  return [own, { ...passedOn(type, theme), ...flags, label, help, locale, defaultValue }];
}

function withoutIdentity({ id, ref, autoFocus, ...shared }: Options): Options {
  return shared;
}

function secondProps({ second, defaultValue }: Options, first: Options, firstLabel: unknown): Options {
  return overlay(overlay({ ...withoutIdentity(first), label: repeatLabel(firstLabel), help: null }, asObject(second)), {
    defaultValue: Array.isArray(defaultValue) ? (defaultValue[1] ?? null) : undefined,
  });
}

export function RepeatedView(view: RootViewProps): React.ReactElement {
  const { type, props } = view;
  const id = React.useId();
  const field = isInputField(props.field) ? props.field : (textType() as unknown as WrittenField);
  const resolver = propsResolver(field.type);
  // Both are resolved under the outer name, from which the label is made.
  const [own, defaults] = firstLayers(view, field, useOwnTheme(type));
  const first: Options = useResolvedProps(resolver, own, { defaults });
  const second: Options = useResolvedProps(resolver, secondProps(props, own, first.label), {
    defaults: withoutIdentity(defaults),
  });

  const outer = { name: props.name, error: props.error ?? first.error, slotProps: props.slotProps };

  function input(part: 'first' | 'second', resolved: Options): React.ReactElement {
    // A slot that no layer fills may have a default in the outer type.
    const slotProps = { ...innerSlots(props), ...asObject(resolved.slotProps) };
    const inputProps = { ...resolved, name: `${props.name}.${part}`, error: undefined, slotProps };
    return <InputView type={field.type} props={inputProps} errorId={noteId(outer, 'error', id)} />;
  }

  return (
    <Row props={outer} id={id}>
      {input('first', first)}
      {input('second', second)}
    </Row>
  );
}
