'use client';

import * as React from 'react';
import { keyOf } from '../../core/choice/choiceList.js';
import { sortItems, type Item } from '../../core/choice/items.js';
import type { RootViewProps } from '../props.js';
import { tiesOf } from '../Row.js';
import { useIsServerMarkup } from '../useIsServerMarkup.js';
import { ChoiceList } from './ChoiceList.js';
import { LoadChoices, type ListProps } from './LoadChoices.js';

// A server's locale data may give other names, and so another order. React hydrates by position and mends some of
// what differs, which would put a name on another country's code. So the browser takes over the server's list.

/** The labels in a control that is already on the page, by their choice's text and in order. */
function readServed(id: string): ReadonlyMap<string, string> | undefined {
  const control = globalThis.document?.getElementById?.(id);
  if (!control) return undefined;
  return new Map(
    Array.from(control.querySelectorAll<HTMLOptionElement | HTMLInputElement>('option, label > input'), (choice) => [
      keyOf(choice.value),
      (choice.closest('option, label') ?? choice).textContent ?? '',
    ]),
  );
}

function asServed(items: readonly Item[], served: ReadonlyMap<string, string>): Item[] {
  const byText = new Map(items.map((item) => [keyOf(item.text), item]));
  const known = [...served].flatMap(([text, label]) => {
    const item = byText.get(text);
    return item ? [{ ...item, label }] : [];
  });
  return [...known, ...items.filter((item) => !served.has(keyOf(item.text)))];
}

function SortedList(list: ListProps): React.ReactElement {
  const items = sortItems(list.items, list.props.locale);
  const listing = JSON.stringify(items.map(({ text, label }) => [text, label]));

  const isServerMarkup = useIsServerMarkup();
  const [first] = React.useState(() => ({
    listing,
    served: isServerMarkup ? readServed(tiesOf(list.props, list.id).id) : undefined,
  }));

  // Markup in a shadow root or another document cannot be found. It is replaced as soon as it is hydrated.
  if (!first.served) return <ChoiceList {...list} items={items} isProvisional={isServerMarkup} />;
  return <ChoiceList {...list} items={listing === first.listing ? asServed(items, first.served) : items} />;
}

export function SortedChoiceView(view: RootViewProps): React.ReactElement {
  return <LoadChoices {...view} List={SortedList} />;
}
