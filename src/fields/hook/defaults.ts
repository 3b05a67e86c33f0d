import { trace } from '../core/form/paths.js';
import { fieldOf, propsOf } from '../core/form/showField.js';
import type { FieldPlan } from '../core/type/plan.js';
import type { Failure } from '../core/types/error.js';
import { controlsOf } from '../views/controlsOf.js';

/** The fields of a form, and a failure whose texts are their defaults. */
export interface Defaults {
  readonly form: FieldPlan;
  readonly restored: Failure | undefined;
}

/** The texts that a control should have after a reset, if they are no longer what they were. */
function changedTexts(name: string, both: readonly Defaults[]): unknown[] | undefined {
  if (!both.every(({ form }) => trace(form, name))) return undefined;
  if (new Set(both.map(({ form, restored }) => propsOf(form, name, restored).defaultValue)).size === 1)
    return undefined;
  const [old, fresh] = both.map(({ form, restored }) =>
    [fieldOf(form, name, restored).control?.defaultValue ?? ''].flat(),
  );
  return JSON.stringify(old) === JSON.stringify(fresh) ? undefined : fresh;
}

/** React never tells a `<select>` of a new default, nor on version 18 an input that it has lost its own. */
export function updateDefaults(element: HTMLFormElement, before: Defaults, now: Defaults): void {
  if (before.form === now.form && before.restored === now.restored) return;
  for (const control of controlsOf(element)) {
    const texts = !['checkbox', 'radio', 'file'].includes(control.type) && changedTexts(control.name, [before, now]);
    if (!texts) continue;
    if (!control.matches('select')) control.defaultValue = String(texts[0]);
    for (const option of control.querySelectorAll('option')) option.defaultSelected = texts.includes(option.value);
  }
}
