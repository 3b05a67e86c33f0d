'use client';

import * as React from 'react';
import { sortItems } from '../core/choice/items.js';
import { toShownChoices } from '../core/choice/offer.js';
import { isShown, toResolvedField } from '../core/type/present.js';
import type { ResolvedField, ShownChoice } from '../core/types/resolvedField.js';
import { LoadChoices, type ListProps } from './choice/LoadChoices.js';
import { useArrangement } from './choice/useArrangement.js';
import { nativeProps, type RootViewProps, type ViewProps } from './props.js';
import { useUnreadDate } from './useUnreadDate.js';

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
    const field = resolveField(view, React.useId());
    useUnreadDate(view.type['~behavior'], field.control?.id as string);
    return <View {...field} />;
  }

  function OwnChoices(list: ListProps): React.ReactElement {
    const { type, props, id } = list;
    // What a server rendered is not taken over, as only the view knows how it makes its markup of a label.
    const items = type['~behavior'].sorted ? sortItems(list.items, props.locale) : list.items;
    return <View {...resolveField(list, id, toShownChoices(useArrangement({ ...list, items }), props))} />;
  }

  return function OwnView(view) {
    if (!view.type['~behavior'].offer) return <OwnInput {...view} />;
    return <LoadChoices {...view} List={OwnChoices} />;
  };
}
