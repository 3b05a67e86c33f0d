import type { Declaration } from './declaration.js';
import { createFrame, createRun, type Run } from './frame.js';
import type { Issue } from './issue.js';
import { pile } from './layers.js';
import { wrongType } from './messages.js';
import { isObject, type Data } from './shared/objects.js';
import { planOf } from './plan.js';
import { isWrongName, report } from './report.js';
import { resolveFrame } from './resolve.js';

export type Validation = { ok: true; value: Data; issues: Issue[] } | { ok: false; issues: Issue[] };

export function reportNoObject(run: Run, input: unknown): void {
  report(run, 'invalid_type', [], 'props', (where) => wrongType(where, input, ['object']));
}

/** Resolves one input with all checks, and hands no faulty value to a callback. */
export function validate(declaration: Declaration, input: unknown): Validation {
  const run = createRun(true);
  const { issues } = run;
  try {
    if (isObject(input)) {
      const value = resolveFrame(createFrame(run, planOf(declaration), pile(input, 'props')));
      if (!run.errors) return { ok: true, value, issues };
    } else {
      reportNoObject(run, input);
    }
  } catch (error) {
    // As in Symfony, a wrong name outranks what callbacks make of such an input: they ran only to find more errors.
    if (!issues.some(isWrongName)) throw error;
  }
  return { ok: false, issues };
}
