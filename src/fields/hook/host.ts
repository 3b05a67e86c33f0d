import type { PlannedForm } from '../core/form/defineFields.js';
import type { FormState } from './state.js';

/** The component of a form, as it was last committed. */
export interface Host {
  readonly form: PlannedForm;
  readonly state: FormState;
  /** Whether it passes a `result`, which may be none yet. */
  readonly takesResults: boolean;
  update(change: (state: FormState) => FormState): void;
}
