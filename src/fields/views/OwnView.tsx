'use client';

import * as React from 'react';
import { toShownChoices } from '../core/choice/offer.js';
import { isShown, toResolvedField } from '../core/type/present.js';
import type { ResolvedField, ShownChoice } from '../core/types/resolvedField.js';
import { LoadChoices, type ListProps } from './choice/LoadChoices.js';
import { SortChoices } from './choice/SortChoices.js';
import { useArrangement } from './choice/useArrangement.js';
import { nativeProps, type RootViewProps, type ViewProps } from './props.js';

function resolveField(view: ViewProps, ownId: string, choices?: ShownChoice[]): ResolvedField {
  const { type, props } = view;
  const field = toResolvedField(type['~behavior'], props, choices);
  const id = props.id ?? ownId;
  const notes = (['help', 'error'] as const).filter((note) => isShown(props[note])).map((note) => `${id}-${note}`);
  const describedBy = [props['aria-describedby'], ...notes].filter(Boolean).join(' ');
  const control = {
    ...field.control,
    ...nativeProps(view),
    ...(field.control?.['aria-invalid'] === true && { 'aria-invalid': true }),
    ...(describedBy && { 'aria-describedby': describedBy }),
    id,
  };
  return { ...field, control };
}

/** Makes the view that hands a user's own one the resolved field. */
export function toOwnView(View: React.ComponentType<ResolvedField>): React.ComponentType<RootViewProps> {
  function OwnInput(view: ViewProps): React.ReactElement {
    return <View {...resolveField(view, React.useId())} />;
  }

  function OwnChoices(list: ListProps): React.ReactElement {
    const choices = toShownChoices(useArrangement(list), list.props);
    // A new key replaces markup that may be the server's, with other names in another order.
    return <View key={String(!!list.isProvisional)} {...resolveField(list, list.id, choices)} />;
  }

  const choose = (list: ListProps): React.ReactElement => <OwnChoices {...list} />;
  const sort = (list: ListProps): React.ReactElement => <SortChoices {...list}>{choose}</SortChoices>;

  return function OwnView(view) {
    const { offer, sorted } = view.type['~behavior'];
    return offer ? <LoadChoices {...view}>{sorted ? sort : choose}</LoadChoices> : <OwnInput {...view} />;
  };
}
