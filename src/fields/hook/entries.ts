import { trace } from '../core/form/paths.js';
import { markedRowOf } from '../core/form/silentRows.js';
import { ROW_MARK } from '../core/read/rowMark.js';
import type { FieldPlan } from '../core/type/plan.js';
import { controlsOf } from '../views/controlsOf.js';
import { flagUnreadDates } from '../views/useUnreadDate.js';

/** Adds what a browser leaves out of a submission, whoever drew the inputs: unread dates and rows of unticked boxes. */
export function completeEntries(form: FieldPlan, element: HTMLFormElement, data: FormData): void {
  flagUnreadDates(element, data);
  const rows = controlsOf(element, ':is([type="checkbox"], [type="radio"], select):enabled').map(({ name }) => {
    const steps = trace(form, name);
    return steps && markedRowOf(steps);
  });
  for (const row of new Set(rows)) if (row) data.append(`${row}.${ROW_MARK}`, '');
}

/** A text that is the same for equal entries. */
export function fingerprintOf(data: FormData): string {
  return JSON.stringify([...data], (_, value) => (value instanceof File ? [value.name, value.size] : value));
}
