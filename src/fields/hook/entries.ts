import { trace } from '../core/form/paths.js';
import { markedRowOf } from '../core/form/silentRows.js';
import { ROW_MARK } from '../core/read/rowMark.js';
import type { FieldPlan } from '../core/type/plan.js';
import { controlsOf } from '../views/controlsOf.js';
import { flagUnreadDates } from '../views/useUnreadDate.js';

/** Adds what a browser leaves out of a submission, whoever drew the inputs: unread dates and rows of unticked boxes. */
export function completeEntries(form: FieldPlan, element: HTMLFormElement, data: FormData): void {
  flagUnreadDates(element, data);
  const present = new Set(data.keys());
  for (const control of controlsOf(element)) {
    const mayBeUnsent = control.matches('[type="checkbox"], [type="radio"], select') && !control.matches(':disabled');
    const steps = mayBeUnsent && trace(form, control.name);
    const row = steps && markedRowOf(steps);
    if (row && !present.has(`${row}.${ROW_MARK}`)) data.append(`${row}.${ROW_MARK}`, '');
  }
}

/** A text that is the same for equal entries. */
export function fingerprintOf(data: FormData): string {
  return JSON.stringify([...data], (_, value) => (value instanceof File ? [value.name, value.size] : value));
}
