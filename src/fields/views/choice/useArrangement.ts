'use client';

import { arrangeItems, type Arrangement } from '../../core/choice/items.js';
import { isShown } from '../../core/type/present.js';
import type { ListProps } from './LoadChoices.js';
import { useProblem } from './useProblem.js';

/** Arranges a field's items, and reports a default that could not be submitted. */
export function useArrangement({ type, props, items }: ListProps): Arrangement {
  const arrangement = arrangeItems(items, props);
  // Beside an error, the default is what a visitor sent.
  const text = isShown(props.error) ? undefined : arrangement.disabledDefault?.text.slice(0, 80);
  useProblem({ type, props }, text && `the default ${JSON.stringify(text)} is disabled, so it could not be submitted`);
  return arrangement;
}
