import { fieldOf, propsOf } from '../core/form/showField.js';
import { ROW_MARK } from '../core/read/rowMark.js';
import type { FieldPlan, Options } from '../core/type/plan.js';
import type { Failure } from '../core/types/error.js';
import type { ResolvedField } from '../core/types/resolvedField.js';
import { placeOf } from './lists.js';
import type { FormState } from './state.js';

/** What a form shows in one state. */
export function showForm(
  form: FieldPlan,
  { lists, errors, restored }: FormState,
): { props(path: string): Options; field(path: string): ResolvedField } {
  // With nothing submitted, a failure leaves each default as it is.
  const errorsAlone = { ok: false, errors: Object.fromEntries(errors) } as Failure;
  const withTexts = restored ? { ...errorsAlone, submitted: restored.submitted } : errorsAlone;
  return {
    props(path) {
      const { name, isAdded } = placeOf(form, lists, path);
      const props = propsOf(form, path, isAdded ? errorsAlone : withTexts);
      const row = props[ROW_MARK] as string | undefined;
      return { ...props, name, ...(row && { [ROW_MARK]: placeOf(form, lists, row).name }) };
    },
    field(path) {
      const { name, isAdded } = placeOf(form, lists, path);
      const field = fieldOf(form, path, isAdded ? errorsAlone : withTexts);
      return field.control ? { ...field, control: { ...field.control, name } } : field;
    },
  };
}
