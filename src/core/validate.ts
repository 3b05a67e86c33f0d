import { FullChecker } from './check/FullChecker.js';
import { guard } from './check/guard.js';
import { checkRoot } from './check/input.js';
import type { Issue } from './issues/issue.js';
import { isWrongName } from './issues/toError.js';
import { createLayer } from './resolve/layers.js';
import type { Plan } from './resolve/plan.js';
import { createResolution, resolveObject } from './resolve/resolveObject.js';
import { createObjectState } from './resolve/state.js';
import type { Data } from './shared/objects.js';

export type Validation = { ok: true; value: Data; issues: Issue[] } | { ok: false; issues: Issue[] };

/** Resolves one input with all checks, and hands no faulty value to a callback. */
export function validate(plan: Plan, input: unknown): Validation {
  const checker = new FullChecker(undefined, undefined);
  const { issues } = checker;
  if (!checkRoot(checker, input)) return { ok: false, issues };
  const resolution = createResolution('strict', checker, guard);
  try {
    const value = resolveObject(createObjectState(resolution, plan, createLayer(input, 'props')));
    if (!checker.errorCount) return { ok: true, value, issues };
  } catch (error) {
    // As in Symfony, a wrong name outranks what callbacks make of such an input: they ran only to find more errors.
    if (!issues.some(isWrongName)) throw error;
  }
  return { ok: false, issues };
}
