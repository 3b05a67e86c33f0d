'use client';

import { describeProblem } from '../../core/choice/choiceList.js';
import { arrangeItems, type Arrangement } from '../../core/choice/items.js';
import { useProblem } from '../useProblem.js';
import type { ListProps } from './LoadChoices.js';

/** Arranges a field's items, and reports a default that could not be submitted. */
export function useArrangement({ type, props, items }: ListProps): Arrangement {
  const arrangement = arrangeItems(items, props);
  useProblem(type, describeProblem(props.name, arrangement.problem));
  return arrangement;
}
