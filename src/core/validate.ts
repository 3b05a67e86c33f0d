import { checker } from './check/checker.js';
import { guard } from './check/guard.js';
import { open } from './check/open.js';
import type { Declaration } from './declare/declaration.js';
import type { Issue } from './issues/issue.js';
import { isWrongName } from './issues/toError.js';
import { createLayer } from './resolve/layers.js';
import { planOf } from './resolve/plan.js';
import { createResolution, resolveObject } from './resolve/resolveObject.js';
import { createObjectState } from './resolve/state.js';
import type { Data } from './shared/objects.js';

export type Validation = { ok: true; value: Data; issues: Issue[] } | { ok: false; issues: Issue[] };

/** Resolves one input with all checks, and hands no faulty value to a callback. */
export function validate(declaration: Declaration, input: unknown): Validation {
  const resolution = createResolution(true, checker, guard);
  const root = createObjectState(resolution, planOf(declaration), createLayer(input, 'props'));
  const findings = open(root, input);
  const { issues } = findings;
  try {
    const value = !findings.errorCount && resolveObject(root);
    if (!findings.errorCount) return { ok: true, value: value as Data, issues };
  } catch (error) {
    // As in Symfony, a wrong name outranks what callbacks make of such an input: they ran only to find more errors.
    if (!issues.some(isWrongName)) throw error;
  }
  return { ok: false, issues };
}
